#!/usr/bin/env python3
"""A back end for the subset: it turns the output of 'pascalc meaning' into C.

    pascalc meaning --dialect=subset gcd.pas | python3 to_c.py > gcd.c
    cc -I THIS_FOLDER gcd.c -lm

It looks no name up and works out no type, since the JSON has all that. Each
operation gets a C variable of its own, so that operands are worked out in
Pascal's order and not in whichever C prefers. Nothing is checked at run time.
"""

from __future__ import annotations

import json
import sys
from typing import TypedDict

# Each level of a long sum or 'else if' chain takes a few calls.
sys.setrecursionlimit(100_000)


class Type(TypedDict):
    """A row of the table of types."""

    kind: str
    low: int
    high: int
    index: int
    element: int
    parameters: list[int]


class Symbol(TypedDict):
    """A row of the table of symbols."""

    name: str
    type: int


class Argument(TypedDict):
    """One argument of a call."""

    value: Expression


class Expression(TypedDict):
    """Any expression. Its kind says which of the later keys it has."""

    kind: str
    type: int
    value: int | float | None
    symbol: int
    array: Expression
    index: Expression
    operator: str
    operand: Expression
    left: Expression
    right: Expression
    shortCircuit: bool
    routine: int
    builtin: str | None
    arguments: list[Argument]


# 'else' is a keyword of Python, so this one cannot be written as a class.
Statement = TypedDict(
    "Statement",
    {
        "kind": str,
        "list": "list[Statement]",
        "target": Expression,
        "value": Expression,
        "condition": Expression,
        "then": "Statement",
        "else": "Statement | None",
        "body": "Statement",
        "routine": int,
        "builtin": "str | None",
        "arguments": "list[Argument]",
    },
)


class Block(TypedDict):
    """The program, or the body of a routine."""

    routine: int
    variables: list[int]
    result: int | None
    body: Statement


class Program(TypedDict):
    """The whole of the JSON."""

    version: int
    blocks: list[Block]
    symbols: list[Symbol]
    types: list[Type]


class NotInSubset(Exception):
    """The program has something that the subset lacks."""


SIMPLE_TYPES = {"integer": "int", "real": "double", "boolean": "int", "char": "int"}
OPERATORS = {"=": "==", "<>": "!=", "div": "/", "not": "!", "and": "&&", "or": "||"}
# The C for each standard routine. runtime.h has the functions that C lacks.
BUILTINS = {
    "abs": "({0} < 0 ? -{0} : {0})",
    "sqr": "{0} * {0}",
    "sqrt": "sqrt({0})",
    "sin": "sin({0})",
    "cos": "cos({0})",
    "exp": "exp({0})",
    "ln": "log({0})",
    "arctan": "atan({0})",
    "trunc": "(int){0}",
    "round": "(int)round({0})",
    "ord": "{0}",
    "chr": "{0}",
    "succ": "{0} + 1",
    "pred": "{0} - 1",
    "odd": "{0} % 2 != 0",
    "eof": "peek() == EOF",
    "eoln": "peek() == '\\n'",
    "get": "read_char()",
    "page": "page()",
    "reset": "(void)0",
    "rewrite": "(void)0",
}


class Translator:
    """Collects the lines of the C program."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.structs: dict[str, str] = {}
        self.lines: list[str] = []
        self.temporaries = 0

    def translate(self) -> str:
        main, *routines = self.program["blocks"]
        for symbol in main["variables"]:
            self.emit(f"static {self.declaration(symbol)};")
        for block in routines:
            self.routine(block)
        self.emit("int main(void) {")
        self.statement(main["body"])
        self.emit("}")
        return "\n".join(['#include "runtime.h"', *self.structs.values(), *self.lines, ""])

    def emit(self, line: str) -> None:
        self.lines.append(line)

    # Declarations

    def name(self, symbol: int) -> str:
        """The number tells apart equal names of different scopes, and keeps all from being words of C."""
        return f"{self.program['symbols'][symbol]['name']}_{symbol}"

    def declaration(self, symbol: int) -> str:
        return f"{self.c_type(self.program['symbols'][symbol]['type'])} {self.name(symbol)}"

    def c_type(self, number: int) -> str:
        """An array goes into a struct, which C copies as Pascal copies the array."""
        described = self.program["types"][number]
        if described["kind"] in SIMPLE_TYPES:
            return SIMPLE_TYPES[described["kind"]]
        if described["kind"] != "array":
            raise NotInSubset(f"a type of the kind '{described['kind']}'")
        index, element = self.program["types"][described["index"]], self.c_type(described["element"])
        length = index["high"] - index["low"] + 1
        name = f"{element}_x{length}"
        self.structs[name] = f"typedef struct {{ {element} at[{length}]; }} {name};"
        return name

    def routine(self, block: Block) -> None:
        signature = self.program["types"][self.program["symbols"][block["routine"]]["type"]]
        parameters = ", ".join(map(self.declaration, signature["parameters"])) or "void"
        result = block["result"]
        gives = "void" if result is None else self.c_type(self.program["symbols"][result]["type"])
        self.emit(f"static {gives} {self.name(block['routine'])}({parameters}) {{")
        for symbol in block["variables"] + ([] if result is None else [result]):
            self.emit(f"{self.declaration(symbol)};")
        self.statement(block["body"])
        self.emit("}" if result is None else f"return {self.name(result)};\n}}")

    # Statements

    def statement(self, s: Statement) -> None:
        match s["kind"]:
            case "sequence":
                for each in s["list"]:
                    self.statement(each)
            case "assign":
                value = self.expression(s["value"])
                self.emit(f"{self.variable(s['target'])} = {value};")
            case "if":
                self.emit(f"if ({self.expression(s['condition'])}) {{")
                self.statement(s["then"])
                if s["else"] is not None:
                    self.emit("} else {")
                    self.statement(s["else"])
                self.emit("}")
            case "while":
                self.emit("for (;;) {")
                self.emit(f"if (!{self.expression(s['condition'])}) break;")
                self.statement(s["body"])
                self.emit("}")
            case "call" if s["builtin"] in ("read", "readln", "write", "writeln"):
                self.transfer(str(s["builtin"]), s["arguments"])
            case "call":
                self.emit(f"{self.call(s['routine'], s['builtin'], s['arguments'])};")
            case kind:
                raise NotInSubset(f"a statement of the kind '{kind}'")

    def transfer(self, builtin: str, arguments: list[Argument]) -> None:
        """The subset has no files of its own, so this is always 'input' or 'output'."""
        for argument in arguments:
            item = argument["value"]
            kind = self.program["types"][item["type"]]["kind"]
            if builtin.startswith("read"):
                self.emit(f"{self.variable(item)} = read_{kind}();")
            else:
                self.emit(f"write_{kind}({self.expression(item)});")
        if builtin.endswith("ln"):
            self.emit(f"{builtin}();")

    # Expressions

    def variable(self, e: Expression) -> str:
        match e["kind"]:
            case "variable":
                return self.name(e["symbol"])
            case "element":
                low = self.program["types"][self.program["types"][e["array"]["type"]]["index"]]["low"]
                return f"{self.variable(e['array'])}.at[{self.expression(e['index'])} - ({low})]"
        raise NotInSubset(f"an expression of the kind '{e['kind']}'")

    def expression(self, e: Expression) -> str:
        """Emits what works out an expression, and returns the number or C variable that then has its value."""
        if isinstance(e["value"], (int, float)):
            return f"({e['value']!r})"
        match e["kind"]:
            case "binary" if e["shortCircuit"]:
                return self.short_circuit(e)
            case "binary":
                left, right = self.expression(e["left"]), self.expression(e["right"])
                operator = OPERATORS.get(e["operator"], e["operator"])
                code = f"mod({left}, {right})" if operator == "mod" else f"{left} {operator} {right}"
            case "unary":
                code = OPERATORS.get(e["operator"], e["operator"]) + self.expression(e["operand"])
            case "convert":  # C converts as the temporary gets the value.
                code = self.expression(e["operand"])
            case "call":
                code = self.call(e["routine"], e["builtin"], e["arguments"])
            case _:
                code = self.variable(e)
        return self.temporary(e["type"], code)

    def temporary(self, of_type: int, code: str) -> str:
        self.temporaries += 1
        self.emit(f"{self.c_type(of_type)} t{self.temporaries} = {code};")
        return f"t{self.temporaries}"

    def short_circuit(self, e: Expression) -> str:
        result = self.temporary(e["type"], self.expression(e["left"]))
        self.emit(f"if ({'' if e['operator'] == 'and' else '!'}{result}) {{")
        self.emit(f"{result} = {self.expression(e['right'])};")
        self.emit("}")
        return result

    def call(self, routine: int, builtin: str | None, arguments: list[Argument]) -> str:
        """Works out the last argument first, as 'pascalc run' does."""
        values = [self.expression(argument["value"]) for argument in reversed(arguments)][::-1]
        if builtin is None:
            return f"{self.name(routine)}({', '.join(values)})"
        if builtin not in BUILTINS:
            raise NotInSubset(f"a call of '{builtin}'")
        return BUILTINS[builtin].format(*values)


def main() -> None:
    try:
        program: Program = json.load(sys.stdin)
        if program["version"] != 1:
            sys.exit(f"to_c: the input has version {program['version']}, and only 1 is known")
        sys.stdout.write(Translator(program).translate())
    except (json.JSONDecodeError, KeyError):
        sys.exit("to_c: the input is not the output of 'pascalc meaning'")
    except NotInSubset as error:
        sys.exit(f"to_c: cannot translate {error}")


if __name__ == "__main__":
    main()
