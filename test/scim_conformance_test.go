package test

import (
	"encoding/json"
	"os"
	"slices"
	"testing"

	. "bailiwick/test/testkit"
)

// scimDepartures lists the checks that fail on purpose, and why.
var scimDepartures = map[string]string{
	"check_remove_attribute[User][displayName]": "a user without one is shown with their name",
	"check_remove_attribute[User][active]":      "an account is always either active or not",
}

func TestSCIM2TesterFindsNothingNew(t *testing.T) {
	w := onSQLite(t)
	tester := Python(t, "scim2tester", "check.py")
	var errs Output
	tester.Env, tester.Stderr = append(os.Environ(), "SCIM_URL="+w.URL+"/scim/v2", "SCIM_TOKEN="+provisionerFor(w.Root, "").Token), &errs
	output, err := tester.Output()
	Equal(t, err, nil, &errs)
	var results []struct{ ID, Status, Reason string }
	Must(t, json.Unmarshal(output, &results))
	passed := 0
	for _, result := range results {
		passes := slices.Contains(list("SUCCESS", "COMPLIANT", "ACCEPTABLE"), result.Status)
		if why, isKnown := scimDepartures[result.ID]; passes && isKnown {
			t.Errorf("%s passes, though %s", result.ID, why)
		} else if passes {
			passed++
		} else if !isKnown {
			t.Errorf("%s: %s: %s", result.ID, result.Status, result.Reason)
		}
	}
	if passed < 300 {
		t.Errorf("only %d checks passed", passed)
	}
}
