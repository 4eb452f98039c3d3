/** What holds a table, and its rows: delimited text, workbooks, web pages, JSON and zips. */
@NullMarked
package org.vendplan.formats.container;

import org.jspecify.annotations.NullMarked;
