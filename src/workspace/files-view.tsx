import { Download, FileCode2, FilePlus2, FileText, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/controls.tsx";
import { download } from "../ui/download.ts";
import { formatSize } from "../ui/format.ts";
import { createModel, viewFile } from "./opening.ts";
import { removeFile, useWorkspace } from "./store.ts";
import "./workspace.css";

export function FilesView(): ReactNode {
  const { files, modelName } = useWorkspace();
  const sorted = [...files.values()].sort((first, second) => first.name.localeCompare(second.name));
  return (
    <>
      <div className="toolbar files-toolbar">
        <p>
          Kept in this browser. The commands <code>import</code>, <code>solu</code> and <code>export</code> read and
          write them.
        </p>
        <button className="button" onClick={createModel}>
          <FilePlus2 />
          New model
        </button>
      </div>
      <ul className="files" aria-label="Workspace files">
        {sorted.map(({ name, text, isModel }) => (
          <li key={name}>
            <button className="file-name" onClick={() => viewFile(name)}>
              {isModel ? <FileCode2 /> : <FileText />}
              <span className="truncated">{name}</span>
            </button>
            {name === modelName && <span className="file-badge">Current model</span>}
            <span className="file-size">{formatSize(text.length)}</span>
            <IconButton icon={Download} label={`Download ${name}`} onClick={() => download(name, text)} />
            <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => removeFile(name)} />
          </li>
        ))}
      </ul>
    </>
  );
}
