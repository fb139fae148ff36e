// Older name of `vector.sail`; the default order decides how bits are numbered.

$include <vector.sail>
