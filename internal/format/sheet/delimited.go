package sheet

import (
	"regexp"
	"strings"
)

const separators = ",;\t|"

var declaredSeparator = regexp.MustCompile(`^(?i)"?sep=([[:punct:]\t])"?[,;\t ]*(?:\r\n|\r|\n)`)

// scanner reads delimited text. encoding/csv would not do: it knows no lone CR, and it either
// refuses a space beside a quote or lets an open quote swallow the rows after it.
type scanner struct {
	rest      string
	line      int
	separator byte
	// lineEnd is how the file's first line ends. Within quotes, that is read as a line feed.
	lineEnd string
}

func readDelimited(text string, options Options) (*Table, error) {
	start, candidates := scanner{rest: text, line: 1}, separators
	if match := declaredSeparator.FindStringSubmatch(text[:min(len(text), maxColumns)]); match != nil {
		start.rest, start.line, candidates = text[len(match[0]):], 2, match[1]
	}
	if at := strings.IndexAny(text, "\r\n"); at >= 0 {
		start.lineEnd = text[at : at+lineEndLength(text[at:])]
	}
	chosen, best := candidates[0], 0
	for _, start.separator = range []byte(candidates) {
		// A fault is met again below, if this separator is the one.
		top, _ := start.gather(options, headerWithin)
		if _, score := findHeader(top.rows, options.Score); score > best {
			chosen, best = start.separator, score
		}
	}
	start.separator = chosen
	all, err := start.gather(options, len(text)+1)
	if err != nil {
		return nil, err
	}
	table, err := all.table(options.Score)
	if err == nil {
		table.DecimalComma = chosen == ';'
	}
	return table, err
}

func (s scanner) gather(options Options, most int) (g *rowCollector, err error) {
	g = &rowCollector{limits: options.Limits}
	var row Row
	for s.rest != "" && len(g.rows) < most && err == nil {
		if row, err = s.row(row.Cells[:0]); err == nil {
			err = g.add(row)
		}
	}
	return g, err
}

func lineEndLength(text string) int {
	if strings.HasPrefix(text, "\r\n") {
		return 2
	}
	return min(len(text), 1)
}

func (s *scanner) row(cells []string) (Row, error) {
	row := Row{Line: s.line, Cells: cells}
	for len(row.Cells) < maxColumns {
		cell, err := s.cell()
		if err != nil {
			return row, err
		}
		row.Cells = append(row.Cells, cell)
		if s.rest == "" || s.rest[0] != s.separator {
			s.rest, s.line = s.rest[lineEndLength(s.rest):], s.line+1
			return row, nil
		}
		s.rest = s.rest[1:]
	}
	return row, errorf(row.Line, "The line has more than %d cells.", maxColumns)
}

// plain takes the text up to the next separator or line end.
func (s *scanner) plain() (text string) {
	end := 0
	for end < len(s.rest) && s.rest[end] != s.separator && s.rest[end] != '\n' && s.rest[end] != '\r' {
		end++
	}
	text, s.rest = s.rest[:end], s.rest[end:]
	return text
}

func (s *scanner) cell() (string, error) {
	from := s.rest
	text := s.plain()
	quote := strings.IndexByte(text, '"')
	if quote < 0 || Trim(text[:quote]) != "" {
		return text, nil
	}
	inside, end := from[quote+1:], 0
	for {
		next := strings.IndexByte(inside[end:], '"')
		if next < 0 {
			return "", errorf(s.line, "A quote opens in this line and is never closed.")
		}
		if end += next; !strings.HasPrefix(inside[end:], `""`) {
			break
		}
		end += 2
	}
	quoted := strings.ReplaceAll(inside[:end], `""`, `"`)
	if s.rest = inside[end+1:]; Trim(s.plain()) != "" {
		return "", errorf(s.line, `Text follows the closing quote of a cell that starts in this line. Within quotes, write a quote as "".`)
	}
	s.line += strings.Count(quoted, "\n") + strings.Count(quoted, "\r") - strings.Count(quoted, "\r\n")
	if s.lineEnd != "" {
		quoted = strings.ReplaceAll(quoted, s.lineEnd, "\n")
	}
	return quoted, nil
}
