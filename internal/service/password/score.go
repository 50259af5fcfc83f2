package password

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	letterTracks = []string{"abcdefghijklmnopqrstuvwxyz", "qwertyuiop", "asdfghjkl", "zxcvbnm"}
	digitTracks  = []string{"1234567890", "0987654321"}
)

// fragments are words and pieces of words that people reach for when asked for a password.
var fragments = strings.Fields(`
	pas ass word admin root user login guest test temp demo secr open enter hello welc letme trust
	love baby angel honey sweet happy lucky magic power super star moon sun fire water black white
	blue green red gold king queen boss hero ninja tiger lion bear wolf eagle horse dog cat fish monk drag
	ball foot game play team club rock music house home work offic money summ wint sprin jan apr june july
	the and you ing tion ment man girl boy mama papa god life time good best cool`)

// score returns the points of a password, and what cost it some.
func (a Account) score(password string) (points float64, advice []string) {
	lower := strings.ToLower(password)
	points = float64(utf8.RuneCountInString(password) - a.Base)
	for _, r := range password {
		if unicode.IsUpper(r) || !unicode.IsLetter(r) {
			points++
		}
	}
	deduct := func(penalty float64, tip string) {
		if penalty > 0 {
			points, advice = points-penalty, append(advice, tip)
		}
	}
	if strings.Contains(lower, strings.ToLower(a.Login)) {
		deduct(float64(utf8.RuneCountInString(a.Login)), "Leave the login out.")
	}
	deduct(runs(lower, letterTracks)/2+runs(lower, digitTracks), "Avoid runs such as abc, qwe or 123.")
	deduct(repeats([]rune(password)), "Avoid three equal characters in a row.")
	deduct(commonParts(lower), "Avoid common words.")
	return points, advice
}

// runs counts k + 2 for each track of which the password holds k > 0 distinct stretches of three.
func runs(password string, tracks []string) (penalty float64) {
	for _, track := range tracks {
		stretches := 0
		for i := range len(track) - 2 {
			if strings.Contains(password, track[i:i+3]) {
				stretches++
			}
		}
		if stretches > 0 {
			penalty += float64(stretches + 2)
		}
	}
	return penalty
}

func repeats(password []rune) (penalty float64) {
	for i := 2; i < len(password); i++ {
		if r := password[i]; [2]rune(password[i-2:i]) == [2]rune{r, r} {
			if penalty++; unicode.IsDigit(r) {
				penalty++
			}
		}
	}
	return penalty
}

func commonParts(password string) (penalty float64) {
	for _, fragment := range fragments {
		if strings.Contains(password, fragment) {
			penalty += float64(len(fragment)) / 2
		}
	}
	return penalty
}
