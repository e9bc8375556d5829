/* The analysis of every sounding in a document. */
#pragma once

#include "core/analysis.h"
#include "document/jobs.h"

typedef struct
{
  GArray *entries;         /* that were analysed */
  IsenAnalysis analyses[]; /* one for each */
} IsenAnalyses;

/* Its result is an IsenAnalyses. */
IsenJobAnswer *isen_document_analyses (IsenDocument *self, gboolean wait);
