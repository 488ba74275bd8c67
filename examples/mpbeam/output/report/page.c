/* SPDX-License-Identifier: MIT */
#include "output/report/page.h"

#include "model/names.h"

#include <math.h>
#include <stdarg.h>
#include <string.h>

static const char page_style[] =
    "body{max-width:760px;margin:24px auto;padding:0 16px;color:#1c2430;background:#fff;"
    "font:14px/1.45 system-ui,sans-serif;overflow-wrap:anywhere;"
    "-webkit-print-color-adjust:exact;print-color-adjust:exact}\n"
    "h1{font-size:24px;line-height:1.2;margin:0}\n"
    "h2{font-size:16px;margin:22px 0 8px;padding-bottom:3px;border-bottom:1px solid #c9d0da}\n"
    "h3{font-size:14px;margin:10px 0 0}\n"
    "p{margin:6px 0}\n"
    ".note,dt,dd.place{color:#535e6e;font-size:12px}\n"
    ".note span{display:inline-block}\n"
    ".success,.failure,.warning{padding:6px 10px;border-left:5px solid #c77700;background:#fff5e0;"
    "margin:4px 0;break-inside:avoid}\n"
    ".failure{border-color:#b3122e;background:#fde9ec}\n"
    ".success{border-color:#1f7a4d;background:#e6f5ec}\n"
    "dl{display:flex;flex-wrap:wrap;gap:8px;margin:12px 0}\n"
    "dl div{flex:1 1 auto;padding:8px 10px;background:#f1f4f8}\n"
    "dd{margin:0;font-size:18px;font-weight:600}dd.place{font-weight:400}\n"
    "#check{margin:12px 0 0}.caveat,dd.caveat{color:#b3122e;font-weight:600}\n"
    "table{border-collapse:collapse;width:100%;margin:8px 0;font-size:13px;break-inside:avoid;"
    "font-variant-numeric:tabular-nums}\n"
    "th,td{padding:2px 6px;text-align:right;border-bottom:1px solid #e3e7ed}\n"
    "th:first-child,td:first-child,#beam td,#beam th{text-align:left}\n"
    "#beam th:first-child{width:70%}#diagrams svg{margin-bottom:6px}\n"
    ".beside{display:flex;flex-wrap:wrap;align-items:center;gap:0 10px;break-inside:avoid}\n"
    ".beside svg{flex:0 1 68%}.beside table{flex:1 1 190px;font-size:12px}\n"
    ".words td,.words th{text-align:left;vertical-align:top}th{overflow-wrap:normal}\n"
    "#figures div{flex-basis:130px}\n"
    "#shares td{padding:4px 6px}#shares td+td{white-space:nowrap}\n"
    ".bar,.range{position:relative;height:8px;background:#e3e7ed}.bar{width:80px;margin:2px 0 2px "
    "auto}\n"
    ".bar i,.range i{display:block;height:100%}.bar i{background:#5b86c4}\n"
    ".over i{background:repeating-linear-gradient(135deg,#b3122e 0 3px,#fde9ec 3px 5px)}\n"
    ".bar:after{content:'';position:absolute;left:80%;top:-2px;bottom:-2px;"
    "border-left:2px solid #1c2430}\n"
    ".range{min-width:150px;margin:6px 5px}.range i{position:relative}\n"
    ".range i:after{content:'';position:absolute;right:-7px;top:-3px;width:14px;height:14px;"
    "border-radius:7px;background:#1f5fbf}\n"
    "@page{margin:14mm}\n"
    "@media print{body{margin:0 auto;padding:0}section,svg{break-inside:avoid}"
    "#diagrams{break-inside:auto}h2,h3{break-after:avoid}}\n";

/* Lines differ in their dashes as well as their colours, for printing in grey. */
static const char drawing_style[] =
    "svg{display:block;width:100%}\n"
    "text{font:12px system-ui,sans-serif;fill:#1c2430}\n"
    ".middle{text-anchor:middle}.end{text-anchor:end}.value{font-weight:600}\n"
    "path,circle{fill:none;stroke-linejoin:round}\n"
    ".rule{stroke:#535e6e}.grid{stroke:#e3e7ed}.guide{stroke:#8b95a5;stroke-width:.6}\n"
    ".dimension{stroke:#535e6e;fill:#535e6e;stroke-width:.7}\n"
    ".member{stroke:#2d4a73;stroke-linecap:round}.body{fill:#dfe6f0;stroke:#2d4a73}\n"
    ".joint{stroke:#a3adbb}\n"
    ".pin{fill:#fff;stroke:#1c2430}.spring{fill:#f0b020;stroke:#1c2430}\n"
    ".support{stroke:#1c2430;stroke-width:1.3}.solid{fill:#c9d0da}\n"
    ".bulkhead,.pad{stroke:#1c2430;fill:#1c2430}.mass{stroke:#5b3a8c;fill:#b9a3d9}\n"
    ".warm,.cold{stroke-width:5;stroke-opacity:.55}.warm{stroke:#f07820}.cold{stroke:#30a8e8}\n"
    ".load{stroke:#b3122e;fill:#b3122e;stroke-width:1.2}.load.open{fill:none}\n"
    ".spread{stroke:#b3122e;fill:#b3122e;fill-opacity:.08}\n"
    ".rest{stroke:#cfd5de}.window{fill:none;stroke:#1c2430;stroke-dasharray:4 3}\n"
    ".peak{stroke:#1c2430;stroke-width:1.5}.shape{stroke:#b3122e}\n"
    ".first,.second,.third{stroke-width:2}.first{stroke:#1f5fbf}\n"
    ".second{stroke:#d95f0e;stroke-dasharray:9 3}.third{stroke:#2a8a66;stroke-dasharray:2 3}\n"
    ".linear{stroke-width:1.1}.first.linear{stroke-dasharray:2 2}\n"
    ".spot{stroke:#1c2430}circle.spot{fill:#1c2430}\n"
    "circle.mark{stroke-dasharray:none;fill:#fff}\n"
    ".passed{stroke:#1f5fbf;stroke-linecap:round;stroke-width:6}.failed{stroke:#b3122e}\n"
    ".in_doubt{stroke:#9a5b00}.passed.dense{stroke-width:2.6}.dense{stroke-width:.6}\n"
    ".threshold{stroke:#1c2430;stroke-width:1.5;stroke-dasharray:6 3}\n"
    ".lightest{stroke:#1c2430;stroke-width:2}.halo{stroke:#fff;stroke-width:5}\n"
    "text.over{stroke:#fff;stroke-width:4;stroke-linejoin:round;paint-order:stroke}\n"
    ".deflection{fill:#a9c8f0;stroke:#a9c8f0}.utilisation{fill:#fbd9a5;stroke:#fbd9a5}\n"
    ".buckling{fill:#b5e0c4;stroke:#b5e0c4}.frequency{fill:#d9c6ee;stroke:#d9c6ee}\n"
    ".unlimited{fill:#e3e7ed;stroke:#e3e7ed}.frame{fill:none;stroke:#535e6e}\n"
    ".hatch{stroke-width:.8}.divide{stroke:#535e6e}\n"
    ".frontier{stroke:#1c2430;stroke-width:2.5;stroke-linecap:square}\n";

void put_tagged(FILE *out, const char *tag, const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    fprintf(out, "<%s>", tag);
    put_escaped(out, text);
    fprintf(out, "</%.*s>\n", (int)strcspn(tag, " "), tag);
}

void page_begin(FILE *out, const struct model *model, const char *subtitle)
{
    const char *title = model->title[0] ? model->title : "Sandwich beam";
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
          out);
    put_tagged(out, "title", "%s", title);
    fprintf(out, "<style>\n%s%s</style>\n</head>\n<body>\n", page_style, drawing_style);
    put_tagged(out, "h1", "%s", title);
    put_tagged(out, "p class=\"note\"", "%s. Written by mpbeam %s.", subtitle, MP_VERSION_STRING);
}

void page_end(FILE *out)
{
    fputs("</body>\n</html>\n", out);
}

void chapter_begin(FILE *out, const char *id, const char *heading)
{
    fprintf(out, "<section id=\"%s\">\n", id);
    put_tagged(out, "h2", "%s", heading);
}

void chapter_end(FILE *out)
{
    fputs("</section>\n", out);
}

void put_alert(FILE *out, const char *style, const char *label, const char *message)
{
    fprintf(out, "<div class=\"%s\">", style);
    put_tagged(out, "b", "%s:", label);
    put_escaped(out, message);
    fputs("</div>\n", out);
}

void figure_begin(FILE *out, const char *name, const char *value, const char *caveat)
{
    fputs("<div>", out);
    put_tagged(out, "dt", "%s", name);
    put_tagged(out, "dd", "%s", value);
    if (*caveat) {
        put_tagged(out, "dd class=\"place caveat\"", "%s", caveat);
    }
}

void figure_end(FILE *out)
{
    fputs("</div>\n", out);
}

void put_bar(FILE *out, const char *style, double share)
{
    fprintf(out, "<div class=\"%s\"><i style=\"width:%.1f%%\"></i></div>", style,
            100 * fmin(fmax(share, 0), 1));
}

void table_begin(FILE *out, const char *const *headings)
{
    fputs("<table>\n<tr>", out);
    for (; *headings; headings++) {
        put_tagged(out, "th", "%s", *headings);
    }
}

bool table_row(FILE *out, size_t index, size_t count)
{
    const bool more = index < count && index < MOST_ROWS;
    fputs(more ? "</tr>\n<tr>" : "</tr>\n</table>\n", out);
    if (!more && index < count) {
        put_tagged(out, "p class=\"note\"", "%zu more are not listed.", count - index);
    }
    return more;
}

struct run_name run_name(const struct run *run)
{
    struct run_name name;
    snprintf(name.text, sizeof name.text, "%s %s", geometry_name(run->analysis.geometry),
             run->analysis.kind->name);
    return name;
}

struct state_name state_name(const struct run *run)
{
    struct state_name name;
    if (run->summary.status == MP_OK) {
        snprintf(name.text, sizeof name.text, "%s", run_name(run).text);
    } else {
        snprintf(name.text, sizeof name.text, "%s, at %.4g %% of the load", run_name(run).text,
                 100 * run->summary.load_factor);
    }
    return name;
}

struct state_name lattice_state_name(const struct run *run, const struct checked *checked)
{
    struct state_name name;
    const int used =
        snprintf(name.text, sizeof name.text, "%s %s", geometry_name(run->analysis.geometry),
                 run->analysis.kind->full->name);
    if (run->summary.status != MP_OK || !checked->reaches_load) {
        snprintf(name.text + used, sizeof name.text - (size_t)used, ", at %.4g %% of the load",
                 100 * checked->load_factor);
    }
    return name;
}
