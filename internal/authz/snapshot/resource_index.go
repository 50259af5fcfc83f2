package snapshot

import (
	"hash/maphash"
	"iter"
	"maps"
	"slices"

	"bailiwick/internal/base/sliceutil"
)

// keyBuckets keeps a lookup among a million keys to a handful of comparisons.
const keyBuckets = 1 << 18

var keySeed = maphash.MakeSeed()

func bucketOf(key string) int { return int(maphash.String(keySeed, key) % keyBuckets) }

// resourceIndex is the resources, stored by value, and the ways of finding them. A resource with no
// key stands for none.
type resourceIndex struct {
	rows     table[Resource]
	byKey    table[[]int32]
	children table[*[]int32]
	byGroup  table[[]int32]
	types    map[int32]*ResourceType
}

// apply replaces resources by id; one without a key is removed.
func (x resourceIndex) apply(changes [][]Resource) resourceIndex {
	rows, byKey, children, byGroup := x.rows.edit(), x.byKey.edit(), x.children.edit(), x.byGroup.edit()
	// Each list is copied once, on its first change, and appended to in place from then on.
	var ownKeys, ownChildren, ownGroups IDSet
	own := func(list *[]int32, owned *IDSet, at int) *[]int32 {
		if !owned.Has(at) {
			owned.Add(at)
			*list = slices.Clone(*list)
		}
		return list
	}
	lists := func(r *Resource, each func(*[]int32)) {
		if r.Key == "" {
			return
		}
		bucket, parent := bucketOf(r.Key), int(r.ParentID)
		each(own(byKey.at(bucket), &ownKeys, bucket))
		if siblings := children.at(parent); *siblings == nil {
			*siblings = new([]int32)
		} else if !ownChildren.Has(parent) {
			*siblings = new(**siblings)
		}
		each(own(*children.at(parent), &ownChildren, parent))
		for _, groupID := range r.Shared().Groups {
			each(own(byGroup.at(groupID), &ownGroups, groupID))
		}
	}
	var moved IDSet
	stale := map[*[]int32]bool{}
	each := func(visit func(old, next *Resource)) {
		for _, batch := range changes {
			for i := range batch {
				visit(rows.at(int(batch[i].ID)), &batch[i])
			}
		}
	}
	each(func(old, next *Resource) {
		if old.Key != next.Key || old.ParentID != next.ParentID || !slices.Equal(old.Shared().Groups, next.Shared().Groups) {
			moved.Add(int(next.ID))
			lists(old, func(list *[]int32) { stale[list] = true })
		}
	})
	for list := range stale {
		*list = slices.DeleteFunc(*list, func(id int32) bool { return moved.Has(int(id)) })
	}
	each(func(old, next *Resource) {
		if *old = *next; next.Key == "" {
			*old = Resource{}
		} else if moved.Has(int(next.ID)) {
			lists(next, func(list *[]int32) { *list = append(*list, next.ID) })
		}
	})
	return resourceIndex{rows.table, byKey.table, children.table, byGroup.table, x.types}
}

func (s *Snapshot) indexTypes() {
	s.resources.types = map[int32]*ResourceType{}
	for module := range s.Modules() {
		for i, t := range module.ResourceTypes {
			t.id, t.live = int32(module.ID*TypesPerModule+i), module.DeletedAt == 0
			t.flags = sliceutil.Map(ResourceActions, func(action ResourceAction) string { return t.Key + "." + action.Word() })
			s.resources.types[t.id] = &t
		}
	}
}

// Resource returns a resource, or nil.
func (s *Snapshot) Resource(id int) *Resource {
	if r := s.resources.rows.address(id); r != nil && r.Key != "" {
		return r
	}
	return nil
}

// ResourceByKey returns a resource, or nil.
func (s *Snapshot) ResourceByKey(key string) *Resource {
	for _, id := range s.resources.byKey.get(bucketOf(key)) {
		if r := s.Resource(int(id)); r.Key == key {
			return r
		}
	}
	return nil
}

// TypeOf returns a resource's type, even if its module is deleted.
func (s *Snapshot) TypeOf(r *Resource) *ResourceType { return s.resources.types[r.TypeID] }

// TypeByID returns a type, even if its module is deleted.
func (s *Snapshot) TypeByID(id int32) *ResourceType { return s.resources.types[id] }

// TypeByKey returns a type of a live module, or nil.
func (s *Snapshot) TypeByKey(key string) *ResourceType {
	if module := s.ModuleByKey(ModuleKeyOf(key)); module != nil && module.DeletedAt == 0 {
		if i := slices.IndexFunc(module.ResourceTypes, func(t ResourceType) bool { return t.Key == key }); i >= 0 {
			return s.resources.types[int32(module.ID*TypesPerModule+i)]
		}
	}
	return nil
}

// Types returns the types of live modules, by key.
func (s *Snapshot) Types() []*ResourceType {
	return sliceutil.SortedBy(maps.Values(s.resources.types), func(t *ResourceType) bool { return t.live },
		func(t *ResourceType) string { return t.Key })
}

// Resources yields every resource in order of id.
func (s *Snapshot) Resources() iter.Seq[*Resource] {
	return func(yield func(*Resource) bool) {
		for _, chunk := range s.resources.rows.chunks {
			for i := 0; chunk != nil && i < chunkSize; i++ {
				if chunk[i].Key != "" && !yield(&chunk[i]) {
					return
				}
			}
		}
	}
}

// ResourcesByID yields the listed resources.
func (s *Snapshot) ResourcesByID(list []int32) iter.Seq[*Resource] {
	return func(yield func(*Resource) bool) {
		sliceutil.All(list, func(id int32) bool { return yield(s.Resource(int(id))) })
	}
}

// GroupResources returns the resources that are shared with a group.
func (s *Snapshot) GroupResources(groupID int) []int32 { return s.resources.byGroup.get(groupID) }

// ResourceIDLimit returns a number above every resource's id.
func (s *Snapshot) ResourceIDLimit() int { return len(s.resources.rows.chunks) * chunkSize }

// ChildResources returns the resources directly below one.
func (s *Snapshot) ChildResources(id int32) []int32 {
	if list := s.resources.children.get(int(id)); list != nil {
		return *list
	}
	return nil
}

// Below returns all that lies below a resource.
func (s *Snapshot) Below(r *Resource) []*Resource {
	below := slices.Collect(s.ResourcesByID(s.ChildResources(r.ID)))
	for i := 0; i < len(below); i++ {
		below = slices.AppendSeq(below, s.ResourcesByID(s.ChildResources(below[i].ID)))
	}
	return below
}

// ResourceIsWithin reports whether r is top or lies below it.
func (s *Snapshot) ResourceIsWithin(r, top *Resource) bool {
	for ; r != nil; r = s.Resource(int(r.ParentID)) {
		if r.ID == top.ID {
			return true
		}
	}
	return false
}

// Among yields the resources in a set, from the highest id down if backwards.
func (s *Snapshot) Among(set *IDSet, backwards bool) iter.Seq[*Resource] {
	return func(yield func(*Resource) bool) {
		last := len(set.bitmap)*8 - 1
		for i := 0; i <= last; i++ {
			id := i
			if backwards {
				id = last - i
			}
			if set.Has(id) && !yield(s.resources.rows.address(id)) {
				return
			}
		}
	}
}

// GroupOfResource returns the group that a resource lies within, its own or inherited, or zero.
func (s *Snapshot) GroupOfResource(r *Resource) int {
	for ; r != nil; r = s.Resource(int(r.ParentID)) {
		if r.WithinID != 0 {
			return int(r.WithinID)
		}
	}
	return 0
}
