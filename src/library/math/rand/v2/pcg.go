package rand

import "errors"

// A PCG is O'Neill's generator with 128 bits of state and the DXSM output function.
type PCG struct {
	// The lowest word comes first.
	state [4]uint32
}

func NewPCG(seed1, seed2 uint64) *PCG {
	p := new(PCG)
	p.Seed(seed1, seed2)
	return p
}

func (p *PCG) Seed(seed1, seed2 uint64) {
	p.state = [4]uint32{uint32(seed2), uint32(seed2 >> 32), uint32(seed1), uint32(seed1 >> 32)}
}

func drawPCG(state *[4]uint32) uint64

func (p *PCG) Uint64() uint64 { return drawPCG(&p.state) }

func (p *PCG) half(low int) uint64 { return uint64(p.state[low+1])<<32 | uint64(p.state[low]) }

func appendWord(b []byte, word uint64) []byte {
	for shift := 56; shift >= 0; shift -= 8 {
		b = append(b, byte(word>>shift))
	}
	return b
}

func readWord(b []byte) (word uint64) {
	for _, c := range b[:8] {
		word = word<<8 | uint64(c)
	}
	return word
}

func (p *PCG) AppendBinary(b []byte) ([]byte, error) {
	return appendWord(appendWord(append(b, "pcg:"...), p.half(2)), p.half(0)), nil
}

func (p *PCG) MarshalBinary() ([]byte, error) { return p.AppendBinary(nil) }

func (p *PCG) UnmarshalBinary(data []byte) error {
	if len(data) != 20 || string(data[:4]) != "pcg:" {
		return errors.New("invalid PCG encoding")
	}
	p.Seed(readWord(data[4:]), readWord(data[12:]))
	return nil
}
