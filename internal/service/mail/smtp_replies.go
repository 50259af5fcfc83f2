package mail

import (
	"errors"
	"fmt"
	"net/textproto"
	"regexp"
	"slices"
)

const recipientStep = "the recipient"

var (
	enhancedStatus = regexp.MustCompile(`^#?5\.(\d{1,3})\.(\d{1,3})\b`)
	// Servers often judge the sender or the connection only at RCPT, and not all give a status that says so.
	aboutSetup = regexp.MustCompile(`(?i)relay|sender|auth|log ?in|spf|dkim|dmarc|block|blacklist|\bhelo\b|client host`)
	bracketed  = regexp.MustCompile(`<[^>]*>|\S+@\S+`)
)

// classify adds ErrRejected to a reply that is about this mail alone. Any other may come from a wrong
// setting, which somebody can put right, so the mail is kept.
func classify(step string, err error) error {
	reply, isReply := errors.AsType[*textproto.Error](err)
	switch {
	case err == nil:
		return nil
	case !isReply:
		return fmt.Errorf("sending %s: %w", step, err)
	}
	if err = fmt.Errorf("the mail server refused %s: %w", step, err); reply.Code >= 500 && isFinal(step, reply) {
		return errors.Join(ErrRejected, err)
	}
	return err
}

// isFinal reads the enhanced status of RFC 3463, or else the reply's code.
func isFinal(step string, reply *textproto.Error) bool {
	if aboutSetup.MatchString(bracketed.ReplaceAllString(reply.Msg, "")) {
		return false
	}
	status := enhancedStatus.FindStringSubmatch(reply.Msg)
	if status == nil || status[1] == "0" {
		return step == recipientStep && slices.Contains([]int{501, 550, 551, 553}, reply.Code) || reply.Code == 552
	}
	switch subject, detail := status[1], status[2]; subject {
	case "1": // an address; 7 and 8 are the sender's
		return detail != "7" && detail != "8"
	case "2": // a mailbox that is disabled, full, or too small
		return detail == "1" || detail == "2" || detail == "3"
	case "3": // too big
		return detail == "4"
	default:
		return subject == "6" // the content
	}
}
