/** Templates for the statements of each format. `${1:x}` is a place to fill in, and Tab moves to the next. */

export interface Snippet {
  /** What is typed to find it. */
  readonly label: string;
  readonly description: string;
  readonly body: string;
  /** Whether it can stand inside a statement. */
  readonly inner?: boolean;
}

export const LP_SNIPPETS: readonly Snippet[] = [
  {
    label: "model",
    description: "a whole model",
    body: "${1|Maximize,Minimize|}\n  ${2:value}: ${3:3 x + 2 y}\nSubject To\n  ${4:limit}: ${5:x + y} <= ${6:4}\nBounds\n  ${7:x <= 3}\nGenerals\n  ${8:x y}\nEnd",
  },
  { label: "constraint", description: "name: x + y <= 1", body: "${1:name}: ${2:x + y} ${3:<=} ${4:1}" },
  { label: "range", description: "name: 1 <= x + y <= 4", body: "${1:name}: ${2:1} <= ${3:x + y} <= ${4:4}" },
  {
    label: "indicator",
    description: "a row that a binary switches on",
    body: "${1:name}: ${2:open} = ${3:1} -> ${4:x + y} ${5:<=} ${6:1}",
  },
  { label: "special set", description: "name: S2:: x:1 y:2", body: "${1:name}: ${2|S1,S2|}:: ${3:x}:1 ${4:y}:2" },
];

export const MPS_SNIPPETS: readonly Snippet[] = [
  {
    label: "model",
    description: "a whole model",
    body: "NAME          ${1:MODEL}\nROWS\n N  ${2:COST}\n G  ${3:NEED}\nCOLUMNS\n    ${4:X}         $2      ${5:1}   $3      ${6:1}\nRHS\n    RHS       $3      ${7:1}\nBOUNDS\n UP BOUND     $4         ${8:4}\nENDATA",
  },
  {
    label: "integers",
    description: "markers around integer columns",
    body: "MARKER    'MARKER'  'INTORG'\n$0\nMARKER    'MARKER'  'INTEND'",
  },
  { label: "maximise", description: "an OBJSENSE section", body: "OBJSENSE\n    MAX" },
];

export const MATHPROG_SNIPPETS: readonly Snippet[] = [
  {
    label: "model",
    description: "a whole model with data",
    body:
      "set ${1:ITEMS};\nparam ${2:worth}{$1};\nvar ${3:take}{$1} binary;\n" +
      "maximize ${4:gain}: sum{i in $1} $2[i] * $3[i];\nsubject to ${5:limit}: sum{i in $1} $3[i] <= ${6:2};\n\n" +
      "data;\nparam : $1 : $2 := ${7:a 3  b 5  c 4};\nend;",
  },
  { label: "set", description: "set NAME;", body: "set ${1:NAME};" },
  { label: "param", description: "param name{SET} >= 0;", body: "param ${1:name}{${2:SET}} ${3:>= 0};" },
  { label: "var", description: "var name{SET} >= 0;", body: "var ${1:name}{${2:SET}} ${3:>= 0};" },
  {
    label: "minimize",
    description: "minimize name: sum …;",
    body: "minimize ${1:cost}: sum{${2:i} in ${3:SET}} ${4:x}[$2];",
  },
  {
    label: "maximize",
    description: "maximize name: sum …;",
    body: "maximize ${1:gain}: sum{${2:i} in ${3:SET}} ${4:x}[$2];",
  },
  {
    label: "subject to",
    description: "a constraint for each member",
    body: "subject to ${1:limit}{${2:i} in ${3:SET}}: ${4:x}[$2] ${5:<=} ${6:1};",
  },
  { label: "sum", description: "sum{i in SET} x[i]", body: "sum{${1:i} in ${2:SET}} ${3:x}[$1]", inner: true },
  { label: "if", description: "if … then … else …", body: "if ${1:1 < 2} then ${2:1} else ${3:0}", inner: true },
  { label: "check", description: "a condition on the data", body: "check{${1:i} in ${2:SET}}: ${3:p}[$1] ${4:>= 0};" },
  {
    label: "printf",
    description: "a line for each member",
    body: 'printf{${1:i} in ${2:SET}} "%s: %g\\\\n", $1, ${3:x}[$1];',
  },
  {
    label: "for",
    description: "repeat printf, display or check",
    body: "for{${1:i} in ${2:SET}} {\n  ${3:display $1;}\n}",
  },
  {
    label: "table IN",
    description: "read a CSV file",
    body: 'table ${1:input} IN "CSV" "${2:input.csv}": ${3:SET} <- [${4:key}], ${5:p};',
  },
  {
    label: "table OUT",
    description: "write a CSV file",
    body: 'table ${1:output}{${2:i} in ${3:SET}} OUT "CSV" "${4:output.csv}": $2 ~ ${5:key}, ${6:x}[$2] ~ ${7:value};',
  },
];

export const DATA_SNIPPETS: readonly Snippet[] = [
  { label: "set", description: "set NAME := a b;", body: "set ${1:SET} := ${2:a b};" },
  { label: "param", description: "param name := a 1 b 2;", body: "param ${1:p} := ${2:a 1  b 2};" },
  {
    label: "param table",
    description: "a parameter with two subscripts",
    body: "param ${1:q} : ${2:a b} :=\n  ${3:a  1 2}\n  ${4:b  3 4};",
  },
];
