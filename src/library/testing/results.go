package testing

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"time"
)

type BenchmarkResult struct {
	N         int
	T         time.Duration
	Bytes     int64
	MemAllocs uint64
	MemBytes  uint64
	Extra     map[string]float64
}

// perIteration prefers what the benchmark itself has reported under that unit.
func (r BenchmarkResult) perIteration(unit string, total float64) float64 {
	if reported, ok := r.Extra[unit]; ok || r.N <= 0 {
		return reported
	}
	return total / float64(r.N)
}

func (r BenchmarkResult) NsPerOp() int64 { return int64(r.perIteration("ns/op", float64(r.T))) }
func (r BenchmarkResult) AllocsPerOp() int64 {
	return int64(r.perIteration("allocs/op", float64(r.MemAllocs)))
}
func (r BenchmarkResult) AllocedBytesPerOp() int64 {
	return int64(r.perIteration("B/op", float64(r.MemBytes)))
}

func (r BenchmarkResult) MemString() string {
	return fmt.Sprintf("%8d B/op\t%8d allocs/op", r.AllocedBytesPerOp(), r.AllocsPerOp())
}

// column has four significant digits or more, with the decimal point in a fixed place.
func column(value float64, unit string) string {
	decimals := 0
	for size := math.Abs(value); size != 0 && size < 999.95 && decimals < 7; size *= 10 {
		decimals++
	}
	return fmt.Sprintf("\t%*.*f %s", 10+decimals+min(decimals, 1), decimals, value, unit)
}

func (r BenchmarkResult) String() string {
	line := fmt.Sprintf("%8d", r.N)
	if each := r.perIteration("ns/op", float64(r.T)); each != 0 {
		line += column(each, "ns/op")
	}
	speed, isReported := r.Extra["MB/s"]
	if !isReported && r.T > 0 {
		speed = float64(r.Bytes) * float64(r.N) / 1e6 / r.T.Seconds()
	}
	if speed > 0 {
		line += fmt.Sprintf("\t%7.2f MB/s", speed)
	}
	for _, unit := range slices.Sorted(maps.Keys(r.Extra)) {
		if unit != "ns/op" && unit != "MB/s" && unit != "B/op" && unit != "allocs/op" {
			line += column(r.Extra[unit], unit)
		}
	}
	return line
}
