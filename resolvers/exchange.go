package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/service/importexport"
)

func (q query) ImportJob(ctx context.Context, id string) (*model.ImportJob, error) {
	job, err := q.Transfer.Job(ctx, actorOf(ctx), id)
	return q.Services.ImportJob(job), err
}

func (m mutation) ImportUsers(
	ctx context.Context, file model.Upload, dryRun, createGroups, sendMail *bool, encoding, sheet *string, dateOrder *importexport.DateOrder,
) (*model.ImportJob, error) {
	job, err := m.Transfer.Start(ctx, actorOf(ctx), file.Receive, importexport.Options{
		DryRun: given(dryRun), CreateGroups: given(createGroups), SendMail: given(sendMail),
		Encoding: given(encoding), Sheet: given(sheet), DateOrder: given(dateOrder),
	})
	return m.ImportJob(job), err
}
