import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { formatValue } from "../ui/format.ts";
import type { Sorting, Table } from "./tables.ts";

const ROW_PIXELS = 28;
const SPARE_ROWS = 20;

interface ValueTableProps {
  readonly label: string;
  readonly table: Table;
  readonly indices: readonly number[];
  readonly sorting?: Sorting;
  readonly onSort: (sorting?: Sorting) => void;
}

/** Only the rows in view are in the document. A heading sorts up, then down, then back to the model's order. */
export function ValueTable({ label, table, indices, sorting, onSort }: ValueTableProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: indices.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PIXELS,
    overscan: SPARE_ROWS,
  });

  function heading(by: Sorting["by"], text: string): ReactNode {
    const own = sorting?.by === by ? sorting : undefined;
    return (
      <div key={text} role="columnheader" aria-sort={own && (own.descending ? "descending" : "ascending")}>
        <button onClick={() => onSort(own?.descending ? undefined : { by, descending: own !== undefined })}>
          {text}
          {own && (own.descending ? <ArrowDown /> : <ArrowUp />)}
        </button>
      </div>
    );
  }

  return (
    <div
      ref={scroller}
      className="value-table"
      role="table"
      aria-label={label}
      aria-rowcount={indices.length + 1}
      tabIndex={0}
    >
      <div className="value-headings" role="row" aria-rowindex={1}>
        {heading("name", "Name")}
        {table.columns.map((column, position) => heading(position, column.label))}
      </div>
      <div role="rowgroup" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index: position, start }) => {
          const index = indices[position];
          return (
            <div key={index} role="row" aria-rowindex={position + 2} style={{ top: start, height: ROW_PIXELS }}>
              <code role="rowheader" className="truncated" title={table.names[index]}>
                {table.names[index]}
              </code>
              {table.columns.map((column) => (
                <div key={column.label} role="cell" className={column.values[index] === 0 ? "zero" : "truncated"}>
                  {formatValue(column.values[index])}
                </div>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
