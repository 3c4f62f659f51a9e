/**
 * The grammar of random programs. Expressions have no effects and cannot panic, so that nothing depends
 * on an order that the specification leaves open. A hole is filled with:
 *
 * | Hole            | Filling                                               |
 * | --------------- | ----------------------------------------------------- |
 * | `‹P›`           | an expression of the type, which is no constant       |
 * | `‹#int›`        | a constant near a power of two                        |
 * | `‹&P›`          | an addressable operand                                |
 * | `‹=P›`          | a variable                                            |
 * | `‹a¦b›`         | one of the texts                                      |
 * | `‹block x:P›`   | statements that can see these further variables       |
 * | `‹loop L›`      | the same in a loop, which they may leave              |
 * | `‹func x:P›`    | the same in a function literal without results        |
 *
 * `$T` is any type, `$N` and `$M` are integer types, and `$1` and `$2` are new names.
 */

/** Those of 64 bits are repeated, since they can be whole or in halves. */
export const INTEGERS = 'int int int64 int64 uint64 uint64 uint int32 uint32 uint8 int8'.split(' ');
export const COMPOSITES = 'P P P A A Q Q *P []P map[int]P I Stack'.split(' ');

function lines(text: string): string[] {
  return text.trim().split(/\s*\n\s*/);
}

const INDEX = '‹0¦1¦2¦int(‹uint8›%3)›';

/** `$T` is the type that is wanted, here and in the other lists of expressions. */
export const ANY_EXPRESSIONS = lines(String.raw`
  ‹same¦same¦buffered¦relayed›(‹$T›)
  either(‹bool›, ‹$T›, ‹$T›)
  any(‹$T›).($T)
  func() $T { return ‹$T› }()
  deep(‹1¦900›, func() $T { return ‹$T› })
`);

export const INTEGER_EXPRESSIONS = lines(String.raw`
  (‹$T› ‹+¦-¦*› ‹$T›)
  (‹$T› ‹+¦-¦*› ‹#$T›)
  (‹#$T› ‹+¦-¦*¦&¦&^› ‹$T›)
  (‹$T› ‹&¦|¦^¦&^› ‹‹$T›¦‹#$T››)
  (‹$T› ‹/¦%› ‹(‹$T› | 1)¦(‹#$T› | 1)¦2¦10›)
  (‹$T› * ‹‹$T›¦‹#$T›› % ‹(‹$T› | 1)¦(‹#$T› | 1)›)
  ((‹‹$T› * ‹$T› + ‹$T›¦‹$T› + ‹$T› * ‹#$T››) % ‹(‹$T› | 1)¦(‹#$T› | 1)›)
  ((‹$T› * ‹$T› ‹+¦-› ‹$T›) & ‹#$T›)
  (‹$T› ‹<<¦>>› ‹0¦1¦5¦21¦31¦32¦33¦52¦53¦63¦64›)
  (‹$T› ‹<<¦>>› ‹(‹$N› & ‹31¦63¦127›)¦‹uint64››)
  (‹-¦^›‹$T›)
  $T(‹$N›)
  $T(‹$N›)
  ‹min¦max›(‹$T›, ‹‹$T›¦‹#$T››)
  $T(int64(‹float64¦float32›(‹$N›) / 4))
  stirred(‹$T›, ‹$T›)
`);

export const EXPRESSIONS: Record<string, string[]> = {
  bool: lines(String.raw`
    (‹$N› ‹<¦<=¦==¦!=¦>¦>=› ‹‹$N›¦‹#$N››)
    (‹‹$N› ‹+¦*› ‹$N› ‹<¦<=¦>› ‹$N›¦‹$N› ‹<¦>=› ‹$N› ‹+¦*› ‹$N››)
    (‹$N› & 1 == 0)
    (‹bool› ‹&&¦||› ‹bool›)
    (‹‹P› == ‹P›¦‹A› != ‹A›¦‹*P› == ‹*P›¦‹I› == ‹I››)
  `),
  P: lines(String.raw`
    (P{‹int64›, ‹uint64›, ‹uint8›})
    ‹‹P›¦‹*P›¦‹Q›¦‹I››.Moved(‹int64›)
    ‹*P›.Copy()
    ‹map[int]P›[${INDEX}]
    ‹A›[${INDEX}]
    ‹Q›.P
  `),
  A: ['(A{‹P›, ‹P›, ‹P›})', '(A{1: ‹P›})', '‹A›.Turned()', 'A(‹[]P›)', '‹Q›.a'],
  Q: ['(Q{‹P›, ‹A›, [3]int{‹int›}, ‹*P›, ‹[]P›, [3]int64{‹int64›, 2: ‹int64›}, [3]uint8{‹uint8›}})'],
  Stack: [
    '(Stack{[]uint64{‹uint64›, 1, ‹uint64›}, ‹int›})',
    '(Stack{‹Stack›.items[:3], ‹int›})',
    'newStack()',
  ],
  '*P': ['(&‹&P›)', '(&P{x: ‹int64›})', 'new(‹P›)'],
  '[]P': ['‹&A›[:]', '([]P{‹P›, ‹P›, ‹P›})', 'append(‹[]P›[1:3:3], ‹P›)[:3:3]'],
  'map[int]P': ['(map[int]P{0: ‹P›, 2: ‹P›})'],
  I: ['I(‹P›)', 'I(‹P›)', 'I(‹*P›)'],
};

/** Addressable operands other than variables. */
export const PLACES: Record<string, string[]> = {
  int: [`‹&Q›.n[${INDEX}]`, '‹&Stack›.n'],
  int64: ['‹&P›.x', '‹&Q›.x', `‹&Q›.w[${INDEX}]`],
  uint64: ['‹&P›.y', '‹=*P›.y', `‹&Stack›.items[${INDEX}]`],
  uint8: ['‹&P›.b', `‹&Q›.c[${INDEX}]`],
  P: ['‹&Q›.P', `‹&A›[${INDEX}]`, `‹&[]P›[${INDEX}]`, '(*‹&*P›)'],
  A: ['‹&Q›.a', '(*(*A)(‹&[]P›))'],
  '*P': ['‹&Q›.r'],
  '[]P': ['‹&Q›.s'],
};

export const SIMPLE_STATEMENTS = lines(String.raw`
  ‹&$T› = ‹$T›
  ‹&$T› = ‹$T›
  ‹&$T›, ‹&$N› = ‹$T›, ‹$N›
  ‹&$T›, ‹&$T› = ‹&$T›, ‹&$T›
  ‹&$N› ‹+¦-¦*¦^¦|¦&¦&^›= ‹‹$N›¦‹#$N››
  ‹=$N› ‹*¦^›= ‹‹$N›¦‹#$N››
  ‹&$N› ‹<<¦>>›= ‹1¦7¦32¦53›
  ‹&$N›‹++¦--›
  ‹=uint64› ‹|¦^¦&^›= ‹1¦‹uint64›› ‹<<¦>>› (‹uint8› % 70)
  ‹&P›.Bump(‹uint64›)
  ‹&P›.x ‹+¦^›= ‹int64›
  ‹=P›.y ^= ‹uint64›; ‹=*P›.y += ‹=P›.y; ‹=P›.y *= ‹=P›.y + ‹=*P›.y
  fmt.Println(‹&P›.Stir())
  ‹&Stack›.Push(‹uint64›)
  ‹&Stack› = ‹Stack›.With(‹uint64›)
  copy(‹&Q›.c[1:], ‹&Q›.c[:]); copy(‹&Q›.w[:], ‹&Q›.w[1:])
  fmt.Println(map[P]int{‹P›: 1}[‹P›], map[$N]int{‹$N›: 1}[‹$N›])
  swap(&‹&$T›, &‹&$T›)
  copy(‹[]P›[‹0¦1›:], ‹[]P›[‹0¦1›:])
  _ = append(‹[]P›[:1], ‹P›, ‹P›)
  ‹=map[int]P›[${INDEX}] = ‹P›
  fmt.Println(‹$N›, ‹$M›, ‹bool›)
  fmt.Println(‹P›, ‹Q›)
  defer fmt.Println(‹P›, ‹$N›)
  defer ‹&P›.Bump(‹uint64›)
`);

export const COMPOUND_STATEMENTS = lines(String.raw`
  { $1 := ‹$T›; ‹block $1:$T› }
  { $1, $2 := ‹$T›, ‹$N›; ‹block $1:$T $2:$N› }
  { $1 := ‹&$T›; ‹block›; ‹&$T› = $1 }
  { $1 := &‹&$T›; ‹block›; *$1 = ‹$T›; ‹block›; ‹&$T› = *$1 }
  { $1 := ‹‹P›¦‹*P›¦‹Q›¦‹I››.Moved; ‹block›; fmt.Println($1(1)) }
  if ‹bool› { ‹block› } else if $1 := ‹$T›; ‹bool› { ‹block $1:$T› } else { ‹block $1:$T› }
  switch ‹$N› & 3 { case 0: ‹block›; fallthrough; default: ‹block›; case ‹$N› & 1: ‹block› }
  switch $1 := ‹I›.(type) { case P: ‹block $1:P›; case *P: ‹block $1:*P› }
  $1: for $2 := 0; $2 < 3; $2++ { ‹loop $1› }
  { $1, $2 := ‹$T›, ‹#$N›; ‹block $1:$T $2:$N› }
  for $1 := $N(‹uint8› % 3); $1 < 3; $1++ { fmt.Println($1 - 1, $1 * ‹$N›, ‹$N› << $1) }
  $1: for $2 := range ‹2¦count(2)› { fmt.Println($2); ‹loop $1› }
  $1: for _, $2 := range ‹‹A›¦‹&A›¦&‹&A›¦‹[]P›¦‹&A›.All› { ‹loop $1 $2:P› }
  $1: for _, ‹=P› = range ‹‹&A›¦‹[]P›› { ‹loop $1› }
  $1: for $2, i := ‹$T›, 0; i < 2; i++ { defer func() { show($2) }(); ‹loop $1 $2:$T› }
  { $2 := 0; $1: { ‹block› }; if $2++; $2 < 2 { goto $1 } }
  { if ‹bool› { goto $1 }; { ‹block› }; $1: }
  { $1 := func($2 $T) { ‹func $2:$T› }; $1(‹$T›); ‹block›; $1(‹&$T›) }
  { $1 := func() ($2 $T) { $2 = ‹$T›; defer func() { ‹func $2:$T› }(); return ‹$T› }(); ‹block $1:$T› }
  { $1 := func($2 $T) { pause(); ‹func $2:$T› }; $1(‹$T›) }
  { $1 := ‹P›; $2 := func() P { return $1 }(); $1.x++; ‹block $1:P $2:P› }
  defer func($1 $T) { ‹func $1:$T› }(‹$T›)
  func() { defer func() { fmt.Println(recover()) }(); ‹func›; panic(‹P›) }()
  deep(‹2¦900›, func() int { func() { ‹func› }(); return 0 })
  { $1 := make(chan $T); go func() { func() { ‹func› }(); $1 <- ‹$T› }(); $2 := <-$1; ‹block $2:$T› }
  { $1 := make(chan $T, 1); $1 <- ‹&$T›; ‹block›; select { case $2 := <-$1: ‹block $2:$T›; default: } }
`);
