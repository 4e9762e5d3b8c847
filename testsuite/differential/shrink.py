"""Reduces a failing case to a few lines, by keeping every simplification that still fails."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

from .constructs.call import Call
from .constructs.control import GoTo, Perform
from .constructs.user_functions import UserFunction
from .program import (Case, Declaration, Item, Node, Program, Reference, Section, Statement,
                      changed, find, statements, without)


def shrink(case: Case, fails: Callable[[Case], bool]) -> Case:
    while True:
        before = case
        case = drop_statements(case, fails)
        for tidy in (drop_programs, drop_paragraphs, drop_records, drop_fields):
            if (smaller := tidy(case)) != case and fails(smaller):
                case = smaller
        tried = 0
        while candidate := next(islice(simpler(case), tried, None), None):
            if fails(candidate):
                case = candidate
            else:
                tried += 1
        if case is before:
            return case


def drop_statements(case: Case, fails: Callable[[Case], bool]) -> Case:
    """Deletes ever shorter runs of statements, from the end, since later ones matter least."""
    count = len(statements(*case.programs))
    while count := count // 2:
        end = len(statements(*case.programs))
        while end > 0:
            smaller = without(case, set(statements(*case.programs)[max(end - count, 0):end]))
            if fails(smaller):
                case = smaller
            end = min(end - count, len(statements(*case.programs)))
    return case


def each_program(case: Case, change: Callable[[Program], Program]) -> Case:
    return Case(tuple(map(change, case.programs)))


def drop_programs(case: Case) -> Case:
    """Drops the subprograms and functions that the case never names."""
    main, *callees = case.programs
    used = {call.callee for call in find(Call, main)}
    used |= {function.name for function in find(UserFunction, main)}
    return Case((main, *(callee for callee in callees if callee.name in used)))


def drop_paragraphs(case: Case) -> Case:
    used = {name for jump in find(GoTo, case) for name in jump.targets}
    used |= {name for call in find(Perform, case) for name in (call.first, call.last)}
    return each_program(case, lambda program: replace(program, paragraphs=tuple(
        p for p in program.paragraphs if p.body or p.name in used) or program.paragraphs[:1]))


def used_names(case: Case) -> set[str]:
    """The items that something names, and those that they redefine."""
    names = {reference.name for reference in find(Reference, case)}
    return names | {item.redefines for item in find(Item, case) if is_used(item, names)}


def is_used(item: Item, names: set[str]) -> bool:
    return item.section is Section.LINKAGE or any(inner.name in names for inner in find(Item, item))


def drop_records(case: Case) -> Case:
    names = used_names(case)
    return each_program(case, lambda program: replace(program, records=tuple(
        record for record in program.records if is_used(record, names))))


def drop_fields(case: Case) -> Case:
    """Drops unused fields, except from groups whose layout matters."""
    names = used_names(case)

    def prune(item: Item) -> Item:
        if (item.name in names or item.redefines or item.section is Section.LINKAGE
                or not is_used(item, names)):
            return item
        return replace(item, children=tuple(prune(child) for child in item.children
                                            if is_used(child, names)))

    return each_program(case, lambda program: replace(
        program, records=tuple(map(prune, program.records))))


def simpler(node: Any) -> Iterator[Any]:
    """Every tree that is one step simpler than this one."""
    if isinstance(node, tuple):
        for at, child in enumerate(node):
            for name in child.BLOCKS if isinstance(child, Statement) else ():
                if inside := getattr(child, name):
                    yield node[:at] + inside + node[at + 1:]
            for other in simpler(child):
                yield (*node[:at], other, *node[at + 1:])
    elif isinstance(node, Node) and not isinstance(node, Declaration):
        yield from node.simpler()
        for name, child in vars(node).items():
            for other in simpler(child):
                yield changed(node, name, other)
