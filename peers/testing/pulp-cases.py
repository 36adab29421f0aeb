"""Solves small models through PuLP with the solver named on the command line, and prints the outcomes as JSON."""
import json
import random
import sys

from pulp import COIN_CMD, LpMaximize, LpProblem, LpSolution, LpStatus, LpVariable, lpDot, lpSum


def outcome(problem, use_mps=True, **settings):
    problem.solve(COIN_CMD(path=sys.argv[1], msg=False, logPath="pulp.log", **settings), use_mps=use_mps)
    with open("pulp.log") as log:
        return {
            "status": LpStatus[problem.status],
            "solution": LpSolution[problem.sol_status],
            "objective": problem.objective.value(),
            "valid": problem.valid(1e-6),
            "duals": [row.pi for row in problem.constraints.values()],
            "reducedCosts": [column.dj for column in problem.variables()],
            "log": log.read(),
        }


def mix(kind="Integer", start=None):
    problem = LpProblem("mix", LpMaximize)
    x, y, z = LpVariable("x", 0, 10, kind), LpVariable("y", 0, None, kind), LpVariable("z", 0)
    problem += 5 * x + 4 * y + 3 * z
    problem += 2 * x + 3 * y + z <= 5.3
    problem += 4 * x + y + 2 * z <= 11
    problem += 3 * x + 4 * y + 2 * z <= 8.5
    for column, value in zip((x, y, z), start or ()):
        column.setInitialValue(value)
    return problem


def between(lower, upper):
    problem = LpProblem("between")
    x = LpVariable("x", cat="Integer")
    problem += -x
    problem += 2 * x >= lower
    if upper is not None:
        problem += 2 * x <= upper
    return problem


def market_split(slack):
    generator = random.Random(1)
    problem = LpProblem("split")
    items = [LpVariable(f"x{item}", cat="Binary") for item in range(50)]
    slacks = [LpVariable(f"s{row}", 0, slack) for row in range(6)]
    problem += lpSum(slacks)
    for missing in slacks:
        weights = [generator.randint(1, 99) for _ in items]
        problem += lpDot(weights, items) + missing == sum(weights) // 2
    return problem


print(json.dumps({
    "maximum": outcome(mix()),
    "lpFormat": outcome(mix(), use_mps=False),
    "linear": outcome(mix("Continuous")),
    "relaxed": outcome(mix(), mip=False),
    "settings": outcome(mix(), threads=2, gapRel=1e-6, gapAbs=1e-6, presolve=True, cuts=True, strong=3),
    "warm": outcome(mix(start=(1, 1, 0.3)), warmStart=True),
    "infeasible": outcome(between(5, 3)),
    "integerInfeasible": outcome(between(1, 1.5)),
    "unbounded": outcome(between(1, None)),
    "timeWithSolution": outcome(market_split(None), timeLimit=3),
    "timeWithout": outcome(market_split(0), timeLimit=1),
}))
