"""Sorted trees, and a record that refers to a node."""
from django.db import models
from mptt.models import MPTTModel, TreeForeignKey
from treebeard.al_tree import AL_Node
from treebeard.mp_tree import MP_Node
from treebeard.ns_tree import NS_Node

from catalog.models import Category, MpttCategory


class Sorted(Category):
    """Sorts without regard to case, as the kit does."""

    name = models.CharField(max_length=200, db_collation="NOCASE")

    class Meta:
        abstract = True


class SortedMptt(MPTTModel, Sorted):
    parent = TreeForeignKey("self", models.CASCADE, null=True, related_name="children")

    class MPTTMeta:
        order_insertion_by = ["name"]


class SortedMp(MP_Node, Sorted):
    node_order_by = ["name"]


class SortedNs(NS_Node, Sorted):
    node_order_by = ["name"]


class SortedAl(AL_Node, Sorted):
    parent = models.ForeignKey("self", models.CASCADE, null=True, related_name="children")
    node_order_by = ["name"]


class Product(models.Model):
    category = models.ForeignKey(MpttCategory, models.PROTECT)


SORTED = {"mptt": SortedMptt, "mp": SortedMp, "ns": SortedNs, "al": SortedAl}
