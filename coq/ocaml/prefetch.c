/* OCaml has no way to ask for memory ahead of its use. This changes nothing but the cache. */
#include <caml/mlvalues.h>

value prefetch_element(value array, value index)
{
    __builtin_prefetch(&Field(array, Long_val(index)), 1);
    return Val_unit;
}
