// Read first, this makes the other files RV32.

$define RV32
