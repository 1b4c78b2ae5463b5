// ASL0's accessors for the elements of vectors and predicates. ASL1 uses slices instead.

bits(size) Elem[bits(N) vector, integer e, integer size]
    return vector<(e * size) +: size>;

Elem[bits(N) &vector, integer e, integer size] = bits(size) value
    vector<(e * size) +: size> = value;

// Older pages leave the size to be inferred.
bits(size) Elem[bits(N) vector, integer e]
    return vector<(e * size) +: size>;

Elem[bits(N) &vector, integer e] = bits(size) value
    vector<(e * size) +: size> = value;

bit ElemP[bits(N) mask, integer e, integer esize]
    return mask<e * (esize DIV 8)>;

// The element's other bits become zero.
ElemP[bits(N) &mask, integer e, integer esize] = bit value
    constant integer size = esize DIV 8;
    integer flag = Builtin_UInt(value);
    mask<(e * size) +: size> = flag<size-1:0>;
