package id.kokoh.model;

/** An entry of one of a model file's lists, counted from 0. All that it makes share its bars. */
public record ListItem(String list, int index) {}
