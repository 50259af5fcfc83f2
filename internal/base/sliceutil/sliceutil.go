// Package sliceutil has the few helpers that the standard package slices lacks.
package sliceutil

import (
	"iter"
	"slices"
	"strings"
)

// Find returns the first item that matches.
func Find[T any](list []T, match func(T) bool) (found T, ok bool) {
	if i := slices.IndexFunc(list, match); i >= 0 {
		return list[i], true
	}
	return found, false
}

// All reports whether every item matches.
func All[T any](list []T, match func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !match(item) })
}

// Map converts each item.
func Map[T, R any](list []T, convert func(T) R) []R {
	out := make([]R, len(list))
	for i, item := range list {
		out[i] = convert(item)
	}
	return out
}

// Without returns the items of list that are not in other. The result may be list itself.
func Without[T comparable](list, other []T) []T {
	if len(other) == 0 {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return slices.Contains(other, item) })
}

// SortedBy returns the items that keep accepts, in order of key. The result is never nil.
func SortedBy[T any](items iter.Seq[T], keep func(T) bool, key func(T) string) []T {
	list := []T{}
	for item := range items {
		if keep(item) {
			list = append(list, item)
		}
	}
	slices.SortStableFunc(list, func(x, y T) int { return strings.Compare(key(x), key(y)) })
	return list
}

// Edit returns a new list without remove, and with those of add that it lacks at the end. An empty result is nil.
func Edit[T comparable](list, add, remove []T) []T {
	return slices.Concat(Without(list, remove), Without(add, list))
}
