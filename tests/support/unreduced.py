"""The searches that the reductions of the non-multicopy-atomic models are held to."""

import sailmem
from sailmem.core.bounds import Budget
from sailmem.models.non_mca.model import NonMca
from sailmem.models.non_mca.storage import Run
from sailmem.models.out_of_order.state import Rule
from sailmem.searches.walks import search

_LOCAL = (Rule.FETCH, Rule.SETTLE, Rule.COMMIT, Rule.FINISH)


def reduced(name, test):
    return set(sailmem.find_model(name).build(test).final_states(Budget()))


def unbounded(name, test, budget=None):
    """Without assuming that NOP holds the model."""
    model = sailmem.find_model(name).build(test)
    model.bound = lambda _: None
    return set(model.final_states(budget or Budget()))


def without_shortcuts(name, test, budget=None):
    """Threads send in any order and storage takes any transition, but no load restarts."""

    class Plain(sailmem.find_model(name).factory):
        essence, preparations, _endings = NonMca.essence, NonMca.preparations, NonMca._endings

        def is_eager(self, thread, step):
            return False

        def shortcuts(self, storage):
            return map(Run(storage).then, storage.acts(False))

    return set(Plain(test).final_states(budget or Budget()))


def by_single_transitions(name, test, budget=None):
    """With restarts and wrong guesses. Only the steps that concern one instruction alone stay eager."""

    class Stepped(sailmem.find_model(name).factory):
        def transitions(self, state):
            for each in super().transitions(state):
                is_local = hasattr(each.label, "step") and each.label.step.rule in _LOCAL
                yield each._replace(eager=each.eager and is_local)

    return set(search(Stepped(test), budget))
