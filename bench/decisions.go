package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"golang.org/x/sync/errgroup"

	"bailiwick/internal/base/ids"
)

const (
	distinctCalls   = 100_000
	writesPerSecond = 100
	besideSuffix    = ", beside 100 writes a second"
	decisionQuery   = `query($id:ID!,$action:UserAction!){checkUser(id:$id,action:$action){allowed rule}}`
	allowedAnswer   = `{"data":{"checkUser":{"allowed":true,"rule":"GRANTED"}}}`
)

// decisionCalls asks as random delegates about random users, every other one outside their scope.
func decisionCalls(directory sample) (calls []call) {
	random, actions := rand.New(rand.NewPCG(5, 6)), []string{"VIEW", "EDIT", "CHANGE_STATUS", "DELETE"}
	for i := range distinctCalls {
		delegate, user := directory.pair(random, i%2 == 0)
		want := []string{allowedAnswer, `{"data":{"checkUser":{"allowed":false,"rule":"`}[i%2]
		variables := map[string]any{"id": ids.User.Format(firstUser + user), "action": actions[random.IntN(len(actions))]}
		calls = append(calls, newCall(sessionOf(firstUser+delegate), decisionQuery, variables, want))
	}
	return calls
}

func (b *bench) measureDecisions(ctx context.Context) error {
	return b.servingAll(ctx, func(servers []*process) (err error) {
		var contenders []contender
		for i, at := range b.sites {
			alone := loaded(at.name, servers[i], inTurn(decisionCalls(at.directory)))
			if contenders = append(contenders, alone); !b.tenTimes {
				contenders = append(contenders, besideWrites(alone, at.directory))
			}
		}
		if b.tenTimes {
			return b.alternate(ctx, decisionWork, contenders)
		}
		program, err := b.build(ctx, "bailiwick/bench/floor")
		if err != nil {
			return err
		}
		floor, err := launch(ctx, answersGraphQL(ctx), func(host, port string) []string {
			return []string{program, "--listen", host + ":" + port}
		})
		if err != nil {
			return err
		}
		defer floor.kill()
		calls := decisionCalls(b.sites[0].directory)
		for i := range calls {
			calls[i].want = []byte(allowedAnswer)
		}
		return b.alternate(ctx, decisionWork, append([]contender{loaded(floorName, floor, inTurn(calls))}, contenders...))
	})
}

// besideWrites adds a steady stream of writes to a load. Each changes a user's clearance, and so
// replaces the snapshot that the decisions read.
func besideWrites(alone contender, directory sample) contender {
	const query = `mutation($id:ID!,$level:Int!){setUserClearance(userId:$id,input:{level:$level}){user{clearance{level}}}}`
	written, plain := 0, len(directory.people)-len(directory.manages)
	return contender{alone.name + besideSuffix, alone.server, func(ctx context.Context, length time.Duration) (measured timing, err error) {
		var writers errgroup.Group
		began, due := time.Now(), int(length.Seconds()*writesPerSecond)
		for first := range connections {
			writers.Go(func() error {
				l, err := dial(ctx, alone.server)
				if err != nil {
					return err
				}
				for i := first; i < due && err == nil; i += connections {
					time.Sleep(time.Until(began.Add(time.Duration(i) * time.Second / writesPerSecond)))
					user, level := len(directory.manages)+(written+i)%plain, 2+(written+i)/plain%2
					err = l.send(newCall(sessionOf(rootID), query, map[string]any{"id": ids.User.Format(firstUser + user), "level": level},
						fmt.Sprintf(`{"level":%d}`, level)))
				}
				return errors.Join(err, l.Close())
			})
		}
		measured, err = alone.run(ctx, length)
		err = errors.Join(err, writers.Wait())
		// Writes that fell behind count against the decisions, which had the machine meanwhile.
		measured.elapsed, written = time.Since(began), written+due
		return measured, err
	}}
}
