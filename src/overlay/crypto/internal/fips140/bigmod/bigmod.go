package bigmod

import "math/big"

// Exp leaves the work to the engine's own integers, without which making an RSA key would take minutes.
func (out *Nat) Exp(x *Nat, e []byte, m *Modulus) *Nat {
	number := func(b []byte) *big.Int { return new(big.Int).SetBytes(b) }
	power := new(big.Int).Exp(number(x.Bytes(m)), number(e), number(m.Nat().Bytes(m)))
	out.SetBytes(power.Bytes(), m)
	return out
}
