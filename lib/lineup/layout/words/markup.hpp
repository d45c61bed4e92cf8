// The words by which Markdown and HTML show that a list, or one of its items, must stay in place.
#pragma once

#include <array>
#include <string_view>

#include "lineup/layout/words/spelt_words.hpp"

namespace lineup::layout::words {

/// The heading of a table of contents, or of notes that the text refers to by their numbers.
inline constexpr auto contents_headings = std::to_array<Spelt>({
    {"en", "contents table-of-contents table-of-content toc on-this-page chapters"},
    {"de", "inhalt inhaltsverzeichnis"},
    {"es", "índice contenido contenidos tabla-de-contenido tabla-de-contenidos"},
    {"fr", "sommaire table-des-matières"},
    {"it", "sommario"},
    {"ja", "目次"},
    {"nl", "inhoud inhoudsopgave"},
    {"pl", "spis-treści"},
    {"pt", "sumário conteúdo"},
    {"ru", "содержание оглавление"},
    {"tr", "içindekiler"},
    {"zh", "目录 目錄"},
});
inline constexpr auto notes_headings = std::to_array<Spelt>({
    {"en", "references footnotes endnotes notes sources bibliography"},
    {"de", "einzelnachweise fußnoten anmerkungen quellen"},
    {"es", "referencias notas"},
    {"it", "note"},
    {"ja", "脚注"},
    {"ru", "примечания"},
    {"zh", "参考文献"},
});
/// In a heading or in the line that leads in to a list, these say that its order counts.
inline constexpr auto order_phrases = std::to_array<Spelt>({
    {"en",
     "in-this-order following-order in-that-order in-the-order order-of-precedence "
     "order-of-priority order-of-preference in-sequence chronological following-steps these-steps "
     "steps-below order-of-execution order-of-operations execution-order operation-order "
     "load-order boot-order search-order from-left-to-right ordered-by"},
    {"de", "reihenfolge folgenden-schritte folgende-schritte"},
    {"es", "siguiente-orden este-orden siguientes-pasos los-pasos"},
    {"fr", "dans-l'ordre cet-ordre étapes-suivantes"},
    {"it", "seguente-ordine quest'ordine nell'ordine seguenti-passi passi-seguenti da-sinistra"},
    {"ja", "の順 手順"},
    {"nl", "volgorde"},
    {"pt", "seguinte-ordem nesta-ordem seguintes-passos"},
    {"ru", "следующем-порядке следующие-шаги"},
    {"zh", "顺序 順序 步骤"},
});
/// These say that it does not, in spite of a phrase above.
inline constexpr auto free_order_phrases = std::to_array<Spelt>({
    {"de", "beliebiger-reihenfolge zufälliger-reihenfolge bestimmte-reihenfolge keiner-bestimmten"},
    {"nl", "willekeurige-volgorde"},
    {"zh", "不分顺序 任意顺序"},
});
/// The first word of a sentence that carries on from the one before it.
inline constexpr auto connectives = std::to_array<Spelt>({
    {"en",
     "also but however then thus therefore otherwise finally lastly next now afterwards after "
     "once this these instead furthermore moreover additionally similarly"},
    {"de", "aber jedoch dann danach nach nun jetzt außerdem schließlich dies daher sonst"},
    {"es", "pero luego después entonces además finalmente esto"},
    {"fr", "mais puis ensuite alors enfin cependant sinon ceci cela"},
    {"it", "ma poi quindi inoltre infine tuttavia altrimenti ciò questo questa"},
    {"nl", "maar daarna vervolgens bovendien anders"},
    {"pt", "mas depois então porém isso isto"},
    {"ru", "но однако затем потом после теперь также наконец иначе это"},
});
/// Above the parameters of a function, which stand in the order of its signature.
inline constexpr auto parameter_headings = std::to_array<Spelt>({
    {"en", "parameters arguments params args"},
    {"de", "parameter argumente"},
    {"es", "parámetros argumentos"},
    {"fr", "paramètres"},
    {"ja", "引数"},
    {"ru", "параметры аргументы"},
    {"zh", "参数"},
});
/// Links that turn pages.
inline constexpr auto page_turns = std::to_array<Spelt>({
    {"en", "next previous prev next-page previous-page older newer"},
    {"de", "weiter zurück nächste vorherige"},
    {"es", "siguiente anterior"},
    {"fr", "suivant précédent"},
    {"it", "avanti indietro successivo precedente"},
    {"ja", "次へ 前へ"},
    {"nl", "volgende vorige"},
    {"pt", "próximo próxima"},
    {"ru", "далее назад"},
    {"zh", "下一页 上一页"},
});
/// An item that closes a list of examples or choices.
inline constexpr auto closing_items = std::to_array<Spelt>({
    {"en", "etc and-so-on and-more and-many-more and-much-more none-of-the-above all-of-the-above"},
    {"de", "usw und-so-weiter und-vieles-mehr"},
    {"fr", "et-ainsi-de-suite"},
    {"ru", "и-т.д."},
});
/// The first word of an item that repeats the one above it.
inline constexpr auto dittos = std::to_array<Spelt>({
    {"en", "ditto ibid ibidem idem likewise"},
    {"de", "dito ebenda ebd desgleichen"},
    {"ru", "аналогично"},
    {"zh", "同上"},
});
/// After a comma, the last word of the last item but one.
inline constexpr auto conjunctions = std::to_array<Spelt>({
    {"en", "and or nor"},
    {"de", "und oder sowie"},
    {"es", "y o"},
    {"fr", "et ou"},
    {"it", "e oppure"},
    {"nl", "en of"},
    {"ru", "и или"},
});
/// A word in an option that only asks for a choice.
inline constexpr auto prompts = std::to_array<Spelt>({
    {"en", "select choose pick please"},
    {"de", "bitte wählen auswählen"},
    {"es", "seleccione selecciona seleccionar elige elija"},
    {"fr", "choisir choisissez sélectionner sélectionnez"},
    {"it", "seleziona scegli"},
    {"ja", "選択してください"},
    {"nl", "kies selecteer"},
    {"pt", "selecione escolha"},
    {"ru", "выберите"},
    {"zh", "请选择"},
});

// The words of class names and the like are English in any language.

/// Of a list whose order has a meaning, or of an element around it.
inline constexpr std::string_view ordered_classes =
    "breadcrumb breadcrumbs breadcrumblist crumbs pagination pager paging paginator steps stepper "
    "wizard instructions directions howto recipeinstructions toc toctree tableofcontents timeline "
    "footnotes endnotes references reflist carousel tablist linenums ranking calendar navheader "
    "navfooter";
/// Of an item that names or parts those below it.
inline constexpr std::string_view dividing_classes =
    "header heading divider separator subheader presentation";
/// Of an item that is styled for its place.
inline constexpr std::string_view placed_classes = "first last";
/// Of the tags of striped rows.
inline constexpr std::string_view stripe_classes = "odd even alt alternate stripe row bgcolor";

}  // namespace lineup::layout::words
