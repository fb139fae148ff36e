"""Where each module that has moved is now. Its old path still imports."""

MOVED = {
    "deck": "generation.deck",
    "describe": "verdicts.description",
    "encodings": "target.encodings",
    "executable": "oracles.executable",
    "facts": "target.facts",
    "forms": "target.forms",
    "generate": "generation.generator",
    "harness": "oracles.harness",
    "layout": "target.layout",
    "notation": "verdicts.notation",
    "reference": "target.reference",
    "report": "verdicts.report",
    "shrink": "verdicts.shrinker",
    "steering": "generation.steering",
    "subject": "target.subject",
    "syntax": "verdicts.syntax",
    "tally": "verdicts.tally",
    "values": "generation.values",
}
