package snapshot

import "bailiwick/internal/base/sliceutil"

// This file lists the values of the enums that files can name.

// Choices lists the protections.
func (Protection) Choices() []string { return spelled(protectionNames...) }

// Choices lists the kinds of permission.
func (PermissionKind) Choices() []string { return spelled(FlagKind, LevelKind) }

// Choices lists the attribute types.
func (AttributeType) Choices() []string {
	return spelled(TextAttribute, NumberAttribute, BooleanAttribute, DateAttribute, ChoiceAttribute)
}

// Choices lists the kinds of content.
func (ContentKind) Choices() []string { return spelled(Editorial, Design, Contributed) }

// Choices lists the join policies.
func (JoinPolicy) Choices() []string { return spelled(Open, Moderated, InviteOnly, Closed) }

func spelled[T ~string](values ...T) []string {
	return sliceutil.Map(values, func(value T) string { return string(value) })
}
