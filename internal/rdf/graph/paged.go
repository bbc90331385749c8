package graph

const (
	pageBits = 12
	pageSize = 1 << pageBits
)

// paged is a list that grows without copying itself. WebAssembly never gives
// memory back, so the garbage of a doubling slice would stay for good.
type paged[T any] struct {
	pages  []*[pageSize]T
	length int
}

func (p *paged[T]) at(i uint32) *T { return &p.pages[i>>pageBits][i&(pageSize-1)] }

// extend adds a zero item and returns it.
func (p *paged[T]) extend() *T {
	if p.length&(pageSize-1) == 0 {
		p.pages = append(p.pages, new([pageSize]T))
	}
	p.length++
	return p.at(uint32(p.length - 1))
}
