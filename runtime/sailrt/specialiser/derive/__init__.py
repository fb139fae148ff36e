"""From the Sail to templates, traces and the clock, by evaluating it beside the present state."""
