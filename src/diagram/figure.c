#include "diagram/figure.h"

#include "diagram/captions.h"
#include "diagram/diagrams.h"

static const IsenFigure USUAL[] = {
  { ISEN_FIGURE_MAIN, 1000, 1000 },
  { ISEN_FIGURE_SECOND, 1000, 1000 },
  { ISEN_FIGURE_BOTH, 1800, 1000 },
  { ISEN_FIGURE_SHEET, 1684, 1190 },
};

/* The height of a scene of the usual shape. */
static const double SCENE_HEIGHTS[] = { 680, 640, 660, 760 };

static const double PAGE_MARGIN = 6;

IsenFigure
isen_figure_usual (IsenFigureKind kind)
{
  return USUAL[kind];
}

static void
add_view (IsenScene *scene, IsenDocument *document, IsenView view, IsenRect page,
          const IsenStyle *style)
{
  const IsenSettings *settings = isen_document_settings (document);
  const IsenDiagram *diagram = isen_diagram_of_view (settings, view);
  g_autoptr (IsenPlot) plot
      = isen_plot_new (diagram != NULL ? diagram : &isen_diagram_conserved, document, &page, style);

  isen_scene_merge (scene, isen_plot_draw_whole (plot), plot->diagram->name);
}

static IsenDocument *
blank_document (IsenDocument *document)
{
  IsenSettings settings = *isen_document_settings (document);

  isen_settings_forget_sounding (&settings);
  settings.show.sounding = settings.show.parcel = settings.mixing.shown = settings.conserved.ctei
      = settings.conserved.mime = FALSE;
  settings.conserved.p = 900e2;
  settings.view = ISEN_VIEW_CONSERVED;
  return isen_document_new (isen_document_sounding (document), &settings);
}

static void
add_both (IsenScene *scene, IsenDocument *document, const IsenRect *page, const IsenStyle *style)
{
  IsenRect first = *page;
  IsenRect second = *page;

  if (scene->width >= scene->height)
    first.x1 = second.x0 = round (0.54 * scene->width);
  else
    first.y1 = second.y0 = round (0.55 * scene->height);
  add_view (scene, document, ISEN_VIEW_MAIN, first, style);
  add_view (scene, document, isen_document_settings (document)->view, second, style);
}

IsenScene *
isen_figure_draw (const IsenFigure *figure, IsenDocument *document)
{
  const IsenFigure *usual = &USUAL[figure->kind];
  g_autoptr (IsenDocument) shown
      = figure->blank ? blank_document (document) : g_object_ref (document);
  double scale = sqrt (figure->width * figure->height / (usual->width * usual->height))
                 * usual->height / SCENE_HEIGHTS[figure->kind];
  IsenStyle style = { isen_palette (figure->dark, FALSE) };

  /* A long thin page keeps room for the axes, within bounds. */
  scale = fmin (scale * (figure->lettering > 0 ? figure->lettering : 1),
                fmin (figure->width, figure->height) / 340);
  scale = fmax (scale, fmax (figure->width, figure->height) / 20000);

  IsenScene *scene
      = isen_scene_new (figure->width / scale, figure->height / scale, style.palette->paper);
  double margin = figure->blank ? 4 * PAGE_MARGIN : PAGE_MARGIN;
  IsenRect page = { margin, margin, scene->width - margin, scene->height - margin };

  scene->title = figure->blank ? NULL : isen_sounding_title (isen_document_sounding (document));
  if (figure->kind == ISEN_FIGURE_BOTH)
    add_both (scene, shown, &page, &style);
  else
    add_view (scene, shown,
              figure->kind == ISEN_FIGURE_MAIN ? ISEN_VIEW_MAIN
                                               : isen_document_settings (shown)->view,
              page, &style);
  return scene;
}
