import * as Dialog from "@radix-ui/react-dialog";
import { Check, Copy, X } from "lucide-react";
import { useId, useRef, useState, type ReactNode } from "react";
import { IconButton } from "../ui/controls.tsx";
import "./embed-dialog.css";
import { embedSnippet } from "./snippet.ts";

const SNIPPET_ROWS = 5;

interface CopyableProps {
  readonly name: string;
  readonly label: string;
  readonly text: string;
  readonly rows: number;
}

function Copyable({ name, label, text, rows }: CopyableProps): ReactNode {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<"copied" | "refused">();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("copied");
    } catch {
      field.current?.select();
      setOutcome("refused");
    }
  }
  return (
    <div className="copyable">
      <label htmlFor={id}>{label}</label>
      <button className="button" onClick={() => void copy()}>
        {outcome === "copied" ? <Check /> : <Copy />}
        Copy {name}
      </button>
      <textarea id={id} ref={field} className="field" readOnly rows={rows} value={text} />
      <p className={outcome === "refused" ? undefined : "visually-hidden"} aria-live="polite">
        {outcome === "copied" && "Copied"}
        {outcome === "refused" && "The browser did not allow copying. The text is selected: copy it with the keyboard."}
      </p>
    </div>
  );
}

interface EmbedDialogProps {
  readonly title: string;
  readonly link: string;
  /** The same in embed mode. */
  readonly embedded: string;
  /** Where the focus returns to, if not where it was. */
  readonly opener?: HTMLElement | null;
  readonly onClose: () => void;
}

export function EmbedDialog({ title, link, embedded, opener, onClose }: EmbedDialogProps): ReactNode {
  const [returnTo] = useState(() => opener ?? document.activeElement);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="embed-overlay" />
        <Dialog.Content
          className="embed-dialog"
          onCloseAutoFocus={() => returnTo instanceof HTMLElement && returnTo.focus()}
        >
          <Dialog.Title>Link or embed “{title}”</Dialog.Title>
          <Dialog.Description>
            Students need no account, and nothing of their own is overwritten. The frame works best from 700 pixels
            wide.
          </Dialog.Description>
          <Copyable name="link" label="Link" text={link} rows={2} />
          <Copyable
            name="HTML"
            label="HTML for a course page"
            text={embedSnippet(embedded, title)}
            rows={SNIPPET_ROWS}
          />
          <Dialog.Close asChild>
            <IconButton icon={X} label="Close" />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
