import { Table2 } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import type { Solution } from "../../solver/index.ts";
import { useOutcome } from "../run/status-words.ts";
import { Checkbox, SearchField, Segmented } from "../ui/controls.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { formatCount, formatValue } from "../ui/format.ts";
import "./results.css";
import { useResults, type ModelOutline } from "./store.ts";
import { rowTable, select, variableTable, type Sorting } from "./tables.ts";
import { ValueTable } from "./value-table.tsx";

const PARTS = { variables: "Variables", rows: "Rows" };
const VIOLATION_DIGITS = 2;
/** With more variables than this, the zeros start out hidden. */
const MOST_LISTED_IN_FULL = 200;

interface SolutionTablesProps {
  readonly outline: ModelOutline;
  readonly solution: Solution;
  readonly searched: boolean;
}

function SolutionTables({ outline, solution, searched }: SolutionTablesProps): ReactNode {
  const [part, setPart] = useState<keyof typeof PARTS>("variables");
  const [typed, setTyped] = useState("");
  const [nonzeroOnly, setNonzeroOnly] = useState(outline.columnNames.length > MOST_LISTED_IN_FULL);
  const [sorting, setSorting] = useState<Sorting>();
  const search = useDeferredValue(typed);
  const table = useMemo(
    () => (part === "rows" ? rowTable : variableTable)(outline, solution),
    [part, outline, solution],
  );
  const indices = useMemo(() => select(table, { search, nonzeroOnly, sorting }), [table, search, nonzeroOnly, sorting]);
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Table"
          choices={PARTS}
          value={part}
          onChange={(chosen) => {
            setPart(chosen);
            setSorting(undefined);
          }}
        />
        <SearchField label="Filter by name" value={typed} onChange={setTyped} />
        <Checkbox label="Nonzero only" value={nonzeroOnly} onChange={setNonzeroOnly} />
      </div>
      <ValueTable label={PARTS[part]} table={table} indices={indices} sorting={sorting} onSort={setSorting} />
      <div className="footnotes">
        <span>
          Showing <b>{formatCount(indices.length)}</b> of {formatCount(table.names.length)}
        </span>
        <span>
          Largest violation <b>{formatValue(solution.largestViolation, VIOLATION_DIGITS)}</b>
        </span>
        {searched && <span className="push">Duals and reduced costs are for the LP with the integers fixed.</span>}
      </div>
    </>
  );
}

export function SolutionView(): ReactNode {
  const { result, outline } = useResults();
  const outcome = useOutcome();
  if (!result || !outline) {
    return (
      <EmptyState icon={Table2} title="No solution yet">
        When a solve ends, the value of every variable and row appears here.
      </EmptyState>
    );
  }
  if (!result.solution) {
    return (
      <EmptyState icon={Table2} title="No solution found">
        {outcome?.meaning}
      </EmptyState>
    );
  }
  return <SolutionTables outline={outline} solution={result.solution} searched={result.searched} />;
}
