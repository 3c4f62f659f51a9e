package fips140cache

// A Cache keeps its keys alive, since there are no weak pointers.
type Cache[K, V any] struct{ values map[*K]*V }

func (c *Cache[K, V]) Get(key *K, create func() (*V, error), isFresh func(*V) bool) (*V, error) {
	if value := c.values[key]; value != nil && isFresh(value) {
		return value, nil
	}
	if c.values == nil {
		c.values = map[*K]*V{}
	}
	value, err := create()
	c.values[key] = value
	return value, err
}
