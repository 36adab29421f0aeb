/** Short messages in the corner of the page. Errors and offers to undo stay until they are dismissed. */
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { IconButton } from "./controls.tsx";

interface Notice {
  readonly text: string;
  readonly error?: boolean;
  /** Stays although it is neither an error nor an offer. */
  readonly lasting?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const SHOWN_MILLISECONDS = 8000;
const MOST_NOTICES = 4;

const useNotices = create<{ notices: readonly (Notice & { key: number })[] }>(() => ({ notices: [] }));
let nextKey = 0;

function dismiss(key: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.key !== key) }));
}

export function notify(notice: Notice): void {
  const key = nextKey++;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ text }) => text !== notice.text), { ...notice, key }].slice(-MOST_NOTICES),
  }));
  if (!notice.error && !notice.action && !notice.lasting) setTimeout(() => dismiss(key), SHOWN_MILLISECONDS);
}

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ key, text, error, action }) => (
        <div key={key} className={error ? "notice error" : "notice"} role={error ? "alert" : undefined}>
          <p>{text}</p>
          {action && (
            <button
              className="button"
              onClick={() => {
                dismiss(key);
                action.run();
              }}
            >
              {action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(key)} />
        </div>
      ))}
    </div>
  );
}
