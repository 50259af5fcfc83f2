package sheet

import (
	"regexp"
	"strconv"
	"strings"
)

// This file reads the code of a number format (ECMA-376 part 1, 18.8.31), as far as it changes what a cell means.

// maxFormatLength is the longest number format that Excel accepts.
const maxFormatLength = 255

// numberFormat is a cell's format. Its zero value shows everything as it is stored.
type numberFormat struct {
	// numbers holds the sections for numbers, in order.
	numbers []section
	// text is the section for text, if there is one.
	text section
}

// section is one of the parts that semicolons separate.
type section struct {
	// operator and operand are its condition, as in [<=9999999].
	operator string
	operand  float64

	isDate, isTime bool
	// isQuantity is set by decimals, thousands, percent and the like, which only dress up a number.
	isQuantity, isForText bool
	mask                  []piece
}

// piece is a literal, or else a place to fill.
type piece struct {
	literal string
	// place is 0, # or ? for a digit, and @ for the whole value.
	place byte
}

func builtInFormat(id int) numberFormat {
	within := func(low, high int) bool { return id >= low && id <= high }
	isTime := within(18, 21) || within(32, 33) || within(45, 47)
	isDate := !isTime && (within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81))
	if !isTime && !isDate {
		return numberFormat{}
	}
	return numberFormat{numbers: []section{{isTime: isTime, isDate: isDate}}}
}

var (
	formatToken = regexp.MustCompile(`(?is)"[^"]*"?|\[[^\]]*\]|[\\_*].|general|am/pm|e[+-]|m+|.`)
	condition   = regexp.MustCompile(`^\[(<=|>=|<>|<|>|=) *([-+\d.eE]+)\]$`)
	elapsedTime = regexp.MustCompile(`(?i)^\[(h+|m+|s+)\]$`)
	currency    = regexp.MustCompile(`^\[\$([^-\]]*)`)
)

func parseFormat(code string) (f numberFormat) {
	if len(code) > maxFormatLength {
		return f
	}
	var tokens []string
	for _, token := range append(formatToken.FindAllString(code, -1), ";") {
		if token != ";" {
			tokens = append(tokens, token)
			continue
		}
		if s := parseSection(tokens); s.isForText {
			f.text = s
		} else {
			f.numbers = append(f.numbers, s)
		}
		tokens = nil
	}
	return f
}

func parseSection(tokens []string) (s section) {
	hasMonthOrMinute, hasSlash, hasBlankDigit := false, false, false
	for _, token := range tokens {
		switch symbol := strings.ToLower(token); {
		case token[0] == '"':
			s.mask = append(s.mask, piece{literal: strings.Trim(token, `"`)})
		case token[0] == '\\':
			s.mask = append(s.mask, piece{literal: token[1:]})
		case token[0] == '[':
			s.readBracket(token)
		case token[0] == '_' || token[0] == '*': // padding
		case symbol == "d" || symbol == "y" || strings.HasPrefix(symbol, "mmm"):
			s.isDate = true
		case symbol[0] == 'm':
			hasMonthOrMinute = true
		case symbol == "h" || symbol == "s" || symbol == "am/pm":
			s.isTime = true
		case symbol == "." || symbol == "," || symbol == "%" || symbol == "e+" || symbol == "e-":
			s.isQuantity = true
		case symbol == "general" || symbol == "@":
			s.mask, s.isForText = append(s.mask, piece{place: '@'}), s.isForText || symbol == "@"
		case symbol == "0" || symbol == "#" || symbol == "?":
			s.mask, hasBlankDigit = append(s.mask, piece{place: token[0]}), hasBlankDigit || symbol == "?"
		default:
			s.mask, hasSlash = append(s.mask, piece{literal: token}), hasSlash || symbol == "/"
		}
	}
	s.isDate = s.isDate || hasMonthOrMinute && !s.isTime
	s.isQuantity = s.isQuantity || hasSlash && hasBlankDigit // a fraction
	return s
}

// readBracket passes over colours and locales.
func (s *section) readBracket(token string) {
	if parts := condition.FindStringSubmatch(token); parts != nil {
		if operand, err := strconv.ParseFloat(parts[2], 64); err == nil {
			s.operator, s.operand = parts[1], operand
		}
	} else if parts := currency.FindStringSubmatch(token); parts != nil {
		s.mask = append(s.mask, piece{literal: parts[1]})
	}
	s.isTime = s.isTime || elapsedTime.MatchString(token)
}

// sectionFor picks the first section whose condition holds. Without conditions, the sections are for numbers above
// zero, below zero and equal to it.
func (f numberFormat) sectionFor(number float64) section {
	for i, s := range f.numbers {
		switch {
		case s.operator != "":
		case i == len(f.numbers)-1:
			return s
		case i > 0:
			s.operator = "<"
		case len(f.numbers) == 2:
			s.operator = ">="
		default:
			s.operator = ">"
		}
		if number < s.operand && strings.Contains(s.operator, "<") || number > s.operand && strings.Contains(s.operator, ">") ||
			number == s.operand && strings.Contains(s.operator, "=") {
			return s
		}
	}
	return section{}
}
