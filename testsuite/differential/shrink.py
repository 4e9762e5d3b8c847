"""Reduces a failing case to a few lines, by keeping every simplification that still fails."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

from .program import (Arithmetic, Case, GoTo, If, Item, Junction, Loop, Move, Negation, Number,
                      Operation, Paragraph, Perform, Receiver, Reference, find, statements,
                      without)


def shrink(case: Case, fails: Callable[[Case], bool]) -> Case:
    while True:
        before = case
        case = drop_statements(case, fails)
        for tidy in (drop_paragraphs, drop_records, drop_fields):
            if (smaller := tidy(case)) != case and fails(smaller):
                case = smaller
        tried = 0
        while paragraphs := next(islice(simpler(case.paragraphs), tried, None), None):
            if fails(smaller := replace(case, paragraphs=paragraphs)):
                case = smaller
            else:
                tried += 1
        if case is before:
            return case


def drop_statements(case: Case, fails: Callable[[Case], bool]) -> Case:
    """Deletes ever shorter runs of statements, from the end, since later ones matter least."""
    count = len(statements(case))
    while count := count // 2:
        end = len(statements(case))
        while end > 0:
            smaller = without(case, set(statements(case)[max(end - count, 0):end]))
            if fails(smaller):
                case = smaller
            end = min(end - count, len(statements(case)))
    return case


def drop_paragraphs(case: Case) -> Case:
    used = {name for jump in find(GoTo, case) for name in jump.targets}
    used |= {name for call in find(Perform, case) for name in (call.first, call.last)}
    return replace(case, paragraphs=tuple(p for p in case.paragraphs if p.body or p.name in used))


def is_used(item: Item, case: Case) -> bool:
    """Whether a statement names the item, a part of it, or something that redefines it."""
    names = {inner.name for inner in find(Item, item)}
    return (any(reference.name in names for reference in find(Reference, case.paragraphs))
            or any(is_used(other, case) for other in find(Item, case.records)
                   if other.redefines == item.name))


def drop_records(case: Case) -> Case:
    return replace(case, records=tuple(item for item in case.records if is_used(item, case)))


def drop_fields(case: Case) -> Case:
    """Drops unused fields, except from groups whose layout matters."""
    fixed = {reference.name for reference in find(Reference, case.paragraphs)}
    fixed |= {item.redefines for item in find(Item, case.records)}

    def prune(item: Item) -> Item:
        if item.name in fixed or item.redefines or not is_used(item, case):
            return item
        return replace(item, children=tuple(prune(child) for child in item.children
                                            if is_used(child, case)))

    return replace(case, records=tuple(map(prune, case.records)))


def simpler(node: Any) -> Iterator[Any]:
    """Every tree that is one step simpler than this one."""
    if isinstance(node, tuple):
        for at, child in enumerate(node):
            if isinstance(child, If | Loop):
                yield node[:at] + child.body + node[at + 1:]
            if isinstance(child, If) and child.otherwise:
                yield node[:at] + child.otherwise + node[at + 1:]
            for other in simpler(child):
                yield (*node[:at], other, *node[at + 1:])
    elif isinstance(node, Paragraph | If | Loop | Arithmetic | Move | Receiver | Operation
                    | Negation | Junction | Reference | Perform):
        yield from simpler_node(node)
        for name, child in vars(node).items():
            for other in simpler(child):
                yield replace(node, **{name: other})


def simpler_node(node: object) -> Iterator[object]:
    def one_fewer(parts: tuple[Any, ...], least: int) -> list[tuple[Any, ...]]:
        return [parts[:at] + parts[at + 1:] for at in range(len(parts)) if len(parts) > least]

    match node:
        case Operation() | Junction():
            yield from (node.left, node.right)
        case Negation():
            yield node.operand
        case Receiver(target, rounding) if rounding:
            yield Receiver(target)
        case Reference(subscript=Reference()):
            yield replace(node, subscript=Number(1))
        case Perform(first, last, times) if times > 1:
            yield Perform(first, last)
        case Move(source, targets):
            yield from (Move(source, fewer) for fewer in one_fewer(targets, 1))
        case Arithmetic():
            yield from (replace(node, receivers=fewer) for fewer in one_fewer(node.receivers, 1))
            for fewer in one_fewer(node.operands, 1 + node.giving):
                yield replace(node, operands=fewer)
            if node.remainder:
                yield replace(node, remainder=None)
            if node.is_guarded:
                yield replace(node, on_size_error="", not_on_size_error="")
