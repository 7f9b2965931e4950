from django.http import JsonResponse
from django.urls import path

from catalog.models import MODELS
from catalog.urls import urlpatterns as example
from checks.models import SORTED
from tree_view import TreeView

ALL = {**MODELS, **{f"sorted-{name}": model for name, model in SORTED.items()}}


def damage(request, name):
    """Whatever is wrong in the columns that the libraries keep, which the protocol never shows."""
    model, faults = ALL[name], []
    if name.endswith("mp"):
        faults = [id for ids in model.find_problems() for id in ids]
    elif not name.endswith("al"):
        right, level, top = ("rght", "level", 0) if "mptt" in name else ("rgt", "depth", 1)
        rows = list(model.objects.values("pk", "tree_id", "lft", right, level))
        for row in rows:
            tree = [other for other in rows if other["tree_id"] == row["tree_id"]]
            bounds = sorted(other[side] for other in tree for side in ("lft", right))
            above = [o["pk"] for o in tree if o["lft"] < row["lft"] and o[right] > row[right]]
            parent_id = getattr(model.objects.get(pk=row["pk"]), "parent_id", ...)
            if (bounds != list(range(1, 2 * len(tree) + 1)) or row[level] != top + len(above)
                    or parent_id not in (..., above[-1] if above else None)):
                faults.append(row["pk"])
    return JsonResponse(faults, safe=False)


urlpatterns = [
    path("damage/<str:name>", damage),
    *(path(f"api/sorted-{name}/<str:route>", TreeView.as_view(model=model))
      for name, model in SORTED.items()),
    *example,
]
