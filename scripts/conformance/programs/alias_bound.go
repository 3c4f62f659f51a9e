// An alias that constrains its own parameter. Some releases of go/types panic on it; we must not.
package p

type Bound[T Bound[T]] = interface{ Clone() T }
