package importexport

import (
	"slices"
	"strconv"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
)

// This file reads whether an account may be used, as this and other systems say it.

// switchColumns are other systems' ways to say that an account is switched off. A file may have several, and any one
// bans. None lifts a ban or approves anybody, since the other system knows nothing of why that was done here.
var switchColumns = []string{enabledColumn, disabledColumn, foreignStatusColumn, accountControlColumn}

// accountDisabled is the flag ACCOUNTDISABLE of Active Directory's userAccountControl.
const accountDisabled = 2

// statuses has an empty status for Okta's states of an account that is in use, and whose password is to change.
var statuses = map[string]snapshot.Status{
	"active": snapshot.Active, "enabled": snapshot.Active,
	"banned": snapshot.Banned, "disabled": snapshot.Banned, "inactive": snapshot.Banned, "blocked": snapshot.Banned,
	"suspended": snapshot.Banned, "archived": snapshot.Banned, "deactivated": snapshot.Banned, "deprovisioned": snapshot.Banned,
	"staged": snapshot.Banned, "locked": snapshot.Banned, "lockedout": snapshot.Banned,
	"pendingapproval": snapshot.PendingApproval, "pendingverification": snapshot.PendingVerification,
	"provisioned": "", "pendinguseraction": "", "recovery": "", "passwordreset": "", "passwordexpired": "",
}

func parseStatus(cell string) (snapshot.Status, error) {
	if status, known := statuses[normalizeHeader(cell)]; known {
		return status, nil
	}
	return "", apperr.Invalidf("", "%.50q is no status. Write active or banned.", cell)
}

// isSwitchedOff reads a cell of one of the switchColumns.
func isSwitchedOff(column, cell string) (bool, error) {
	if column == accountControlColumn {
		digits, isHex := strings.CutPrefix(strings.ToLower(cell), "0x")
		flags, err := strconv.ParseUint(digits, map[bool]int{false: 10, true: 16}[isHex], 32)
		if err != nil {
			return false, apperr.Invalidf("", "%.50q is not a number such as 512 or 514.", cell)
		}
		return flags&accountDisabled != 0, nil
	}
	status, err := parseStatus(cell)
	if err == nil || column == foreignStatusColumn {
		return !slices.Contains([]snapshot.Status{"", snapshot.Active}, status), err
	}
	truth, err := parseBool(cell)
	return err == nil && truth == (column == disabledColumn), err
}
