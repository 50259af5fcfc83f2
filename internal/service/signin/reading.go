package signin

import (
	"context"
	"encoding/json"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/ent/providerconnection"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
)

// This file reads what a provider's page shows beside its facts, for many providers at once. The caller checks who may see them.

// Connections reads how providers are reached, without their secrets.
func (s *Service) Connections(ctx context.Context, providerIDs []int) (map[int]Connection, error) {
	rows, err := s.Directory.Runner.Store.Client.ProviderConnection.Query().Where(db.Among(providerconnection.FieldID, providerIDs)).
		Select(providerconnection.FieldContent).All(ctx)
	found := make(map[int]Connection, len(rows))
	for i := 0; i < len(rows) && err == nil; i++ {
		var c Connection
		err = json.Unmarshal([]byte(rows[i].Content), &c)
		found[rows[i].ID] = c
	}
	return found, err
}

func keysOf(snap *snapshot.Snapshot, providerIDs []int) (keys []string) {
	for _, id := range providerIDs {
		keys = append(keys, snap.StoredProvider(id).Key)
	}
	return keys
}

// LastSignIns reads when each provider last signed somebody in.
func (s *Service) LastSignIns(ctx context.Context, snap *snapshot.Snapshot, providerIDs []int) (map[int]timestamp.Time, error) {
	var rows []struct {
		Provider string         `json:"provider"`
		Max      timestamp.Time `json:"max"`
	}
	err := s.Directory.Runner.Store.Client.Identity.Query().Where(identity.ProviderIn(keysOf(snap, providerIDs)...)).
		GroupBy(identity.FieldProvider).Aggregate(ent.As(ent.Max(identity.FieldLastUsedAt), "max")).Scan(ctx, &rows)
	found := make(map[int]timestamp.Time, len(rows))
	for _, row := range rows {
		found[snap.StoredProviderByKey(row.Provider).ID] = row.Max
	}
	return found, err
}

// SCIMTokens reads the token of each provider's own directory.
func (s *Service) SCIMTokens(ctx context.Context, snap *snapshot.Snapshot, providerIDs []int) (map[int]*ent.Token, error) {
	rows, err := s.Directory.Runner.Store.Client.Token.Query().
		Where(token.KindEQ(token.KindAPI), token.ScimOnly(true), token.ProviderIn(keysOf(snap, providerIDs)...)).All(ctx)
	found := make(map[int]*ent.Token, len(rows))
	for _, row := range rows {
		found[snap.StoredProviderByKey(row.Provider).ID] = row
	}
	return found, err
}
