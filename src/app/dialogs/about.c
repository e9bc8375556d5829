#include "app/dialogs/about.h"

#include <glib/gi18n.h>

void
isen_about_show (IsenWindow *window)
{
  const char *papers[] = {
    "P. Marquet (2011): Definition of a moist-air entropy potential temperature",
    "P. Marquet, J.-F. Geleyn (2015): Formulations of moist thermodynamics for atmospheric "
    "modelling",
    "P. Marquet (2022): A summary of several meteorological properties of θs and PV(θs)",
    "A. Cooper (2011): Equivalent potential temperature",
    "M. Baumgartner et al. (2020): Reappraising the appropriate calculation of potential "
    "temperature",
    NULL,
  };
  const char *data[]
      = { "University of Wyoming", "Iowa Environmental Mesonet", "Open-Meteo (CC BY 4.0)", NULL };
  AdwAboutWindow *about
      = g_object_new (ADW_TYPE_ABOUT_WINDOW, "transient-for", window, "destroy-with-parent", TRUE,
                      "application-name", "Isentrope", "application-icon", ISEN_APPLICATION_ID,
                      "version", ISEN_VERSION, "license-type", GTK_LICENSE_MIT_X11,
                      "developer-name", _ ("Soundings and moist thermodynamics"),
                      /* Translators: say here how the translation was made. */
                      "translator-credits", _ ("translator-credits"), NULL);

  adw_about_window_add_credit_section (about, _ ("The physics follows"), papers);
  adw_about_window_add_credit_section (about, _ ("Downloads come from"), data);
  gtk_window_present (GTK_WINDOW (about));
}
