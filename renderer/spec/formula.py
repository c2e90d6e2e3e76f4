"""Arithmetic that a spec may state. It is parsed here against an allow-list, and never run as Python."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from renderer.errors import InputError, Mistake, suggest

if TYPE_CHECKING:
    from renderer.arrays import Floats

MOST_CHARACTERS = 500
MOST_NESTING = 32
VARIABLES = ("value", "min", "max", "mean", "f", "base", "variation")

# Each function's name in NumPy, and how many arguments it takes.
_FUNCTIONS = {"sqrt": ("sqrt", 1), "log": ("log", 1), "abs": ("abs", 1), "clamp": ("clip", 3)}
_OPERATORS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "^": "power", "**": "power"}
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"{_NUMBER}|\w+|\*\*|\S")
_GRAMMAR = f"A formula holds numbers, + - * / ^, brackets, {', '.join([*VARIABLES, *_FUNCTIONS])}."


@dataclass(frozen=True)
class Operation:
    name: str
    arity: int


Step = float | str | Operation


def parse(formula: str) -> list[Step]:
    """Numbers, variables and operations, in postfix order."""
    if len(formula) > MOST_CHARACTERS:
        raise _error(f"the formula is longer than {MOST_CHARACTERS} characters", "Shorten it.")
    parser = _Parser(formula)
    parser.sum(0)
    parser.expect("")
    return parser.steps


def evaluate(formula: str, variables: Mapping[str, "float | Floats"]) -> "Floats":
    """The result has the variables' shape, and holds nan or inf where the arithmetic has no answer."""
    import numpy as np

    stack: list[Any] = []
    with np.errstate(all="ignore"):
        for step in parse(formula):
            if isinstance(step, Operation):
                stack[-step.arity :] = [getattr(np, step.name)(*stack[-step.arity :])]
            else:
                stack.append(np.asarray(variables[step] if isinstance(step, str) else step, float))
    return np.broadcast_arrays(stack[0], *variables.values())[0].copy()


class _Parser:
    def __init__(self, formula: str) -> None:
        self.tokens = ["", *_TOKEN.findall(formula)[::-1]]
        self.steps: list[Step] = []

    def sum(self, depth: int) -> None:
        self.product(depth)
        while sign := self.take("+", "-"):
            self.product(depth)
            self.steps.append(Operation(_OPERATORS[sign], 2))

    def product(self, depth: int) -> None:
        self.power(depth)
        while sign := self.take("*", "/"):
            self.power(depth)
            self.steps.append(Operation(_OPERATORS[sign], 2))

    def power(self, depth: int) -> None:
        if depth > MOST_NESTING:
            raise _error(f"the formula is nested more than {MOST_NESTING} deep", "Simplify it.")
        if sign := self.take("+", "-"):
            self.power(depth + 1)
            self.steps.append(Operation("negative" if sign == "-" else "positive", 1))
            return
        self.atom(depth)
        if sign := self.take("^", "**"):
            self.power(depth + 1)
            self.steps.append(Operation(_OPERATORS[sign], 2))

    def atom(self, depth: int) -> None:
        token = self.tokens[-1]
        if self.take("("):
            self.sum(depth + 1)
            self.expect(")")
        elif self.take(*_FUNCTIONS):
            self.call(token, depth + 1)
        elif self.take(*VARIABLES):
            if self.take("("):
                raise _error(
                    f"'{token}' is a number, not a function", "To limit x, write clamp(x, low, high)."
                )
            self.steps.append(token)
        elif re.fullmatch(_NUMBER, token):
            self.steps.append(float(self.tokens.pop()))
        elif token.isidentifier():
            raise _error(f"unknown name '{token}'", suggest(token, [*VARIABLES, *_FUNCTIONS], "names"))
        else:
            raise self.unexpected("a number or a name")

    def call(self, function: str, depth: int) -> None:
        operation = Operation(*_FUNCTIONS[function])
        self.expect("(")
        count = 0
        while not count or self.take(","):
            self.sum(depth)
            count += 1
        self.expect(")")
        if count != operation.arity:
            usage = f"{function}({'x' if operation.arity == 1 else 'x, low, high'})"
            raise _error(f"{function} is given the wrong number of arguments", f"Write {usage}.")
        self.steps.append(operation)

    def take(self, *tokens: str) -> str | None:
        return self.tokens.pop() if self.tokens[-1] in tokens else None

    def expect(self, token: str) -> None:
        if self.take(token) is None:
            raise self.unexpected(f"'{token}'" if token else "an operator")

    def unexpected(self, wanted: str) -> InputError:
        found = f"found {self.tokens[-1]!r}" if self.tokens[-1] else "the formula ends"
        return _error(f"expected {wanted}, but {found}", _GRAMMAR)


def _error(problem: str, remedy: str) -> InputError:
    return InputError(Mistake(problem, remedy))
