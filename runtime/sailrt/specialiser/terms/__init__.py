"""Terms over integers: how they are simplified, rebuilt, analysed and printed."""
