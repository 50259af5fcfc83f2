package db

import (
	"slices"
	"strconv"

	"entgo.io/ent/dialect"
	"entgo.io/ent/dialect/sql"
	"github.com/lib/pq"

	"bailiwick/internal/authz/snapshot"
)

// The conditions here take any number of ids as one parameter, and mean the same on both databases.

// Among matches the rows whose column is one of list.
func Among(column string, list []int) func(*sql.Selector) {
	return func(s *sql.Selector) { s.Where(among(s, column, list)) }
}

func among(s *sql.Selector, column string, list []int) *sql.Predicate {
	if len(list) == 1 {
		return sql.EQ(s.C(column), list[0])
	}
	var joined []byte
	for i, id := range list {
		if i > 0 {
			joined = append(joined, ',')
		}
		joined = strconv.AppendInt(joined, int64(id), 10)
	}
	return inList(s, column, "bigint", "{"+string(joined)+"}", "["+string(joined)+"]")
}

// AmongTexts is Among for a column of text.
func AmongTexts(column string, list []string) func(*sql.Selector) {
	list = append([]string{}, list...) // nil would be null
	return func(s *sql.Selector) { s.Where(inList(s, column, "text", pq.StringArray(list), jsonText(list))) }
}

// inList takes the list as an array for PostgreSQL, and as JSON for SQLite.
func inList(s *sql.Selector, column, element string, array any, json string) *sql.Predicate {
	// The name is taken now: a selector that becomes a subquery qualifies its columns with its alias.
	qualified := s.C(column)
	return sql.P(func(b *sql.Builder) {
		b.WriteString(qualified)
		if s.Dialect() == dialect.Postgres {
			b.WriteString(" = ANY(").Arg(array).WriteString("::" + element + "[])")
		} else {
			b.WriteString(" IN (SELECT value FROM json_each(").Arg(json).WriteString("))")
		}
	})
}

// InSet matches the rows whose column is in set. A sparse set is looked up id by id. A dense one
// goes as a bitmap, so that the database walks the index of the page's order and stops at a full page.
func InSet(column string, set *snapshot.IDSet) func(*sql.Selector) {
	// Looking up n ids costs about n. Walking costs about a page times rows/n.
	if rows := len(set.Bitmap()) * 8; set.Len()*set.Len() <= 64*rows {
		return Among(column, slices.Collect(set.All()))
	}
	return InBitmap(column, set)
}

// InBitmap is InSet by a test of each row, which no index serves.
func InBitmap(column string, set *snapshot.IDSet) func(*sql.Selector) {
	return func(s *sql.Selector) {
		bitmap, id := set.Bitmap(), s.C(column)
		s.Where(sql.P(func(b *sql.Builder) {
			if s.Dialect() == dialect.Postgres {
				b.WriteString("CASE WHEN " + id + " BETWEEN 0 AND ").Arg(len(bitmap)*8 - 1)
				b.WriteString(" THEN get_bit(").Arg(bitmap).WriteString("::bytea, " + id + ") = 1 ELSE false END")
				return
			}
			// SQLite cannot read a bit of a blob, but it can read a byte.
			marks := make([]byte, len(bitmap)*8)
			for member := range set.All() {
				marks[member] = 1
			}
			b.WriteString("substr(").Arg(marks).WriteString(", " + id + " + 1, 1) = x'01'")
		}))
	}
}

// Containing matches the rows whose column holds part, byte for byte.
func Containing(column, part string) func(*sql.Selector) {
	return func(s *sql.Selector) {
		function := "instr("
		if s.Dialect() == dialect.Postgres {
			function = "strpos("
		}
		s.Where(sql.P(func(b *sql.Builder) { b.WriteString(function + s.C(column) + ", ").Arg(part).WriteString(") > 0") }))
	}
}
