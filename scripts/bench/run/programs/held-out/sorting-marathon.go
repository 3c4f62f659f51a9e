// Ranks marathon runners by time, by club and by name.
package main

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"math/rand"
	"slices"
	"sort"
	"strings"
	"time"
)

type Runner struct {
	Bib        int
	Name, Club string
	Age        int
	Time       time.Duration
}

type byName []Runner

func (r byName) Len() int      { return len(r) }
func (r byName) Swap(i, j int) { r[i], r[j] = r[j], r[i] }
func (r byName) Less(i, j int) bool {
	if r[i].Name != r[j].Name {
		return r[i].Name < r[j].Name
	}
	return r[i].Bib < r[j].Bib
}

func entrants(n int) []Runner {
	rng := rand.New(rand.NewSource(26))
	parts := strings.Fields("al ber cor dan el fi gar hol is jo kin lu mar nor ow pet")
	clubs := []string{"Harriers", "Striders", "Roadrunners", "Pacers", "Trotters", "Milers"}
	pick := func(from []string) string { return from[rng.Intn(len(from))] }
	runners := make([]Runner, n)
	for i := range runners {
		runners[i] = Runner{
			Bib:  i + 1,
			Name: strings.ToUpper(pick(parts)[:1]) + ". " + pick(parts) + pick(parts) + pick(parts),
			Club: pick(clubs),
			Age:  18 + rng.Intn(55),
			Time: 2*time.Hour + time.Duration(600+rng.Intn(14000))*time.Second,
		}
	}
	return runners
}

func report(title string, runners []Runner) {
	h := fnv.New32a()
	for i := 0; i < len(runners); i += 20 {
		fmt.Fprint(h, runners[i].Bib, " ")
	}
	fmt.Printf("%-5s %08x %v\n", title, h.Sum32(), runners[0])
}

func main() {
	runners := entrants(60_000)

	sort.SliceStable(runners, func(i, j int) bool { return runners[i].Time < runners[j].Time })
	report("time", runners)

	slices.SortFunc(runners, func(a, b Runner) int {
		return cmp.Or(strings.Compare(a.Club, b.Club), cmp.Compare(b.Age, a.Age), cmp.Compare(a.Bib, b.Bib))
	})
	report("club", runners)

	sort.Sort(byName(runners))
	report("name", runners)
}
