package org.quakebrake.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.StreamedContent;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.ejb.asset.AssetType;
import org.quakebrake.ejb.asset.StoredAssets;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.page.Downloads;

/** Lists, adds, corrects, withdraws and exports the assets of one type. */
public abstract class AssetPage<T> implements Serializable {
  @Inject private StoredAssets assets;
  @Inject private ReferenceData reference;
  @Inject private Outcomes outcomes;
  @Inject private Fields fields;
  @Inject private Texts texts;
  @Inject private Confirmation confirmation;

  private String search = "";
  private final Paged<T> rows =
      Paged.of(() -> all().stream().filter(item -> Text.found(search, searched(item))).toList());
  private TypedCells form = new TypedCells();
  private transient List<T> withdrawn = List.of();

  /** The version that the form started from; null while adding. */
  private transient @Nullable T seen;

  abstract AssetType<T> type();

  abstract String fileName();

  /** The texts in which a search looks. */
  abstract String[] searched(T item);

  abstract TypedCells formOf(T item);

  abstract T itemOf(TypedCells typed, Fields fields);

  /** A form for a new item; {@code line} is the railway's only line, or empty. */
  TypedCells emptyForm(String line) {
    return new TypedCells().with("line", line);
  }

  @PostConstruct
  void listWithdrawn() {
    withdrawn = assets.withdrawn(type());
  }

  public void startAdding() {
    Set<String> lines = new Kilometrage(reference.segments()).lines();
    seen = null;
    form = emptyForm(lines.size() == 1 ? lines.iterator().next() : "");
  }

  public void startRestoring(T item) {
    seen = null;
    form = formOf(item);
  }

  /** The list may have been drawn long ago, so the form takes what is stored now. */
  public void startEditing(T listed) {
    T current = current(listed);
    seen = current;
    form = formOf(current);
  }

  public void save() {
    confirmation.submit(
        editor -> {
          T item = itemOf(form, fields);
          if (seen == null) {
            assets.add(editor, type(), item);
          } else {
            assets.correct(editor, type(), seen, item);
          }
          outcomes.tell("done.saved", type().id(item));
          listWithdrawn();
        },
        this::rebase);
  }

  public void withdraw(T item) {
    confirmation.ask(
        texts.text("assets.confirmWithdraw", type().id(item)),
        editor -> {
          assets.withdraw(editor, type(), item);
          outcomes.tell("done.withdrawn", type().id(item));
          listWithdrawn();
        },
        this::listWithdrawn);
  }

  /** All of them, whatever was searched for, so that the file can be imported elsewhere. */
  public StreamedContent getCsv() {
    return Downloads.csv(fileName(), type().write(all()));
  }

  List<Team> teams() {
    return reference.assets().teams();
  }

  private void rebase() {
    T was = Objects.requireNonNull(seen);
    T is = current(was);
    form.rebase(formOf(was), formOf(is));
    seen = is;
    listWithdrawn();
  }

  private T current(T listed) {
    AssetType<T> type = type();
    return all().stream()
        .filter(item -> type.id(item).equals(type.id(listed)))
        .findFirst()
        .orElse(listed);
  }

  private List<T> all() {
    return type().in(reference.assets());
  }

  public List<T> getWithdrawn() {
    return withdrawn;
  }

  public Paged<T> getRows() {
    return rows;
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String search) {
    this.search = search;
  }

  public TypedCells getForm() {
    return form;
  }

  public boolean isAdding() {
    return seen == null;
  }
}
