package webhook

import (
	"context"
	"entgo.io/ent/dialect/sql"
	"math"
	"slices"
	"sync"

	"bailiwick/ent"
	"bailiwick/ent/delivery"
	"bailiwick/ent/predicate"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

// webhooksPerQuery stays below SQLite's limit on the terms of a UNION.
const webhooksPerQuery = 200

// deliveryPages reads the same page of several webhooks' messages, and their counts, once for all.
type deliveryPages struct {
	client     *ent.Client
	webhookIDs []int
	filter     []predicate.Delivery
	window     paging.Window

	readCounts, readRows sync.Once
	counts               map[int]int
	rows                 map[int][]*ent.Delivery
	countsErr, rowsErr   error
}

func (d *deliveryPages) listOf(webhookID int) paging.List[*ent.Delivery] {
	return paging.List[*ent.Delivery]{
		Count: func(ctx context.Context) (int, error) {
			d.readCounts.Do(func() { d.countsErr = d.count(ctx) })
			return d.counts[webhookID], d.countsErr
		},
		Page: func(ctx context.Context) (paging.Page[*ent.Delivery], error) {
			d.readRows.Do(func() { d.rowsErr = d.read(ctx) })
			return paging.Cut(d.window, slices.Clone(d.rows[webhookID]), func(row *ent.Delivery) paging.Position {
				return paging.Position{Number: new(int64(row.ID)), ID: row.ID}
			}), d.rowsErr
		},
	}
}

func (d *deliveryPages) count(ctx context.Context) error {
	var rows []struct {
		WebhookID int `json:"webhook_id"`
		Count     int `json:"count"`
	}
	err := d.client.Delivery.Query().Where(db.Among(delivery.FieldWebhookID, d.webhookIDs)).Where(d.filter...).
		GroupBy(delivery.FieldWebhookID).Aggregate(ent.Count()).Scan(ctx, &rows)
	d.counts = make(map[int]int, len(rows))
	for _, row := range rows {
		d.counts[row.WebhookID] = row.Count
	}
	return err
}

// read has a subquery for each webhook, so that the database can stop at each one's full page.
func (d *deliveryPages) read(ctx context.Context) error {
	d.rows = map[int][]*ent.Delivery{}
	for webhookIDs := range slices.Chunk(d.webhookIDs, webhooksPerQuery) {
		rows, err := d.client.Delivery.Query().Where(func(s *sql.Selector) {
			var all *sql.Selector
			for _, id := range webhookIDs {
				page := sql.Dialect(s.Dialect()).Select(delivery.FieldID).From(sql.Table(delivery.Table))
				delivery.And(append([]predicate.Delivery{delivery.WebhookID(id)}, d.filter...)...)(page)
				d.window.Select(page)
				if wrapped := sql.Dialect(s.Dialect()).Select(delivery.FieldID).From(page.As("page")); all == nil {
					all = wrapped
				} else {
					all.UnionAll(wrapped)
				}
			}
			s.Where(sql.In(s.C(delivery.FieldID), all))
			d.window.Select(s)
			s.Limit(math.MaxInt32)
		}).All(ctx)
		if err != nil {
			return err
		}
		for _, row := range rows {
			d.rows[row.WebhookID] = append(d.rows[row.WebhookID], row)
		}
	}
	return nil
}
