"""Has gdb show Modula-3's texts, sets, unions and objects. `m3 debug` loads it.

It reads only memory and the program's DWARF, so it works on core dumps too.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

import gdb


def described(typecode: int) -> gdb.Value:
    symbol = gdb.lookup_global_symbol(f"TYPE.{typecode}")
    if symbol is None:
        raise gdb.error("this is no reference, or the program was built without -g")
    return symbol.value()


def descriptor_of(reference: gdb.Value) -> gdb.Value:
    header = reference.cast(described(0)["fields"].type.pointer().pointer()) - 1
    descriptor = described(int(header.dereference()["typecode"]))
    if int(descriptor["fields"].address) != int(header.dereference()):
        raise gdb.error("this is no reference")
    return descriptor


def ancestry(reference: gdb.Value) -> list[str]:
    """The name of a referent's type, and those of its supertypes."""
    level, names = descriptor_of(reference)["fields"].address, []
    while int(level) != 0:
        names.append(level["name"].string(encoding="latin-1"))
        level = level["parent"]
    return names


def referent(reference: gdb.Value) -> gdb.Value:
    return reference.cast(descriptor_of(reference)["of"].type.target()).dereference()


def escaped(character: str) -> str:
    escape = {"\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\"}.get(character)
    if escape or character.isprintable():
        return escape or character
    code = ord(character)
    if 0xDC80 <= code <= 0xDCFF:  # a byte that is no part of UTF-8
        code -= 0xDC00
    return f"\\{code:03o}" if code < 256 else f"\\U{code:06X}"


def show_text(text: gdb.Value) -> str:
    limit = gdb.parameter("print elements")
    room = limit if isinstance(limit, int) and limit > 0 else 1 << 24
    waiting, characters, is_cut = [text], "", False
    while waiting and not is_cut:
        piece = waiting.pop()
        kinds, fields = ancestry(piece), referent(piece)
        if "RTRope.T" in kinds:
            waiting.append(fields["state"])
        elif "RTRope.Parts" in kinds:
            waiting += [fields["right"], fields["left"]]
        elif "RTText.Flat" in kinds:
            count = min(int(fields["length"]), room)
            room, is_cut = room - count, count < int(fields["length"])
            characters += read(fields["chars"], count, "RTText.Wide" in kinds)
        else:
            return f"({kinds[0]}) {fields}"
    return '"' + "".join(map(escaped, characters)) + ('"...' if is_cut else '"')


def read(start: gdb.Value, count: int, is_wide: bool) -> str:
    if is_wide:
        codes = start.cast(gdb.lookup_type("WIDECHAR").pointer())
        return "".join(chr(int(codes[index])) for index in range(count))
    memory = gdb.selected_inferior().read_memory(int(start), count) if count else b""
    return bytes(memory).decode("utf-8", "surrogateescape")


def show_set(members: dict[int, str]) -> str:
    """`members` has the name of each bit that is set."""
    def runs() -> Iterator[str]:
        for _, pairs in groupby(enumerate(members), lambda pair: pair[1] - pair[0]):
            run = [members[bit] for _, bit in pairs]
            yield ", ".join(run) if len(run) < 4 else f"{run[0]} .. {run[-1]}"

    return "{" + ", ".join(runs()) + "}"


def small_set(value: gdb.Value) -> dict[int, str]:
    flags = enumerate(value.type.strip_typedefs().fields())
    return {bit: flag.name or "" for bit, flag in flags if int(value) >> bit & 1}


def large_set(value: gdb.Value) -> dict[int, str]:
    words, member = value["words"], value["of"].type
    width, first = 8 * words[0].type.sizeof, member.range()[0]
    count = words.type.range()[1] + 1
    bits = sum(int(words[index]) << index * width for index in range(count))

    def name(bit: int) -> str:
        # gdb shows a character as its code and then its literal.
        return str(gdb.Value(first + bit).cast(member.target())).split(" ", 1)[-1]

    return {bit: name(bit) for bit in range(bits.bit_length()) if bits >> bit & 1}


def show_union(value: gdb.Value, depth: int = 3) -> str:
    if int(value) < 4096:  # the tag of a variant without fields
        return str(gdb.Value(int(value)).cast(value["tag"].type))
    variant = str(value["tag"])
    if depth == 0:
        return f"{variant}(...)"

    def show_field(field: gdb.Field) -> str:
        part = value[variant][field]
        shown = show_union(part, depth - 1) if target_tag(part) == "UNION" else part
        return f"{field.name} := {shown}"

    fields = value[variant].type.fields()
    return f"{variant}({', '.join(map(show_field, fields))})"


def target_tag(value: gdb.Value) -> str | None:
    plain = value.type.strip_typedefs()
    return plain.target().tag if plain.code == gdb.TYPE_CODE_PTR else None


def show(value: gdb.Value) -> str | None:
    plain = value.type.strip_typedefs()
    if plain.tag == "SET":
        is_small = plain.code == gdb.TYPE_CODE_ENUM
        return show_set(small_set(value) if is_small else large_set(value))
    if target_tag(value) == "UNION":
        return show_union(value)
    if target_tag(value) != "OBJECT":
        return None
    if int(value) == 0:
        return "NIL"
    kinds = ancestry(value)
    return show_text(value) if "TEXT" in kinds else f"({kinds[0]}) {int(value):#x}"


class Printer:
    def __init__(self, shown: str) -> None:
        self.shown = shown

    def to_string(self) -> str:
        return self.shown


def find_printer(value: gdb.Value) -> Printer | None:
    try:
        shown = show(value)
    except (gdb.error, ValueError):  # A variable holds anything before its block starts.
        return None
    return None if shown is None else Printer(shown)


class Actual(gdb.Function):
    """$actual(r) is the referent of r, with the fields of the type that it was allocated as."""

    def __init__(self) -> None:
        super().__init__("actual")

    def invoke(self, *arguments: gdb.Value) -> gdb.Value:
        if len(arguments) != 1:
            raise gdb.GdbError("$actual takes one reference")
        return referent(arguments[0])


Actual()
gdb.pretty_printers.append(find_printer)
# The collector stops threads with this signal.
gdb.execute("handle SIGURG nostop noprint pass", to_string=True)
# The library's source is inside m3, where gdb cannot show it.
for depth in range(2, 6):
    gdb.execute("skip -gfile <m3rt>" + "/*" * depth, to_string=True)
