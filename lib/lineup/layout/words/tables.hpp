// The words of tables and of JSON.
#pragma once

#include <array>

#include "lineup/layout/words/spelt_words.hpp"

namespace lineup::layout::words {

inline constexpr auto table_totals = std::to_array<Spelt>({
    {"ar", "المجموع مجموع الإجمالي إجمالي"},
    {"bg", "общо всичко"},
    {"cs", "celkem součet mezisoučet"},
    {"da", "i-alt"},
    {"de",
     "summe gesamt insgesamt zusammen zwischensumme gesamtsumme endsumme gesamtbetrag "
     "gesamtergebnis übertrag"},
    {"el", "σύνολο υποσύνολο γενικό-σύνολο"},
    {"en",
     "total totals subtotal subtotals grand-total sum sum-total total-due total-amount total-cost "
     "total-price amount-due balance-due"},
    {"es", "totales suma total-general importe-total"},
    {"et", "kokku"},
    {"fa", "جمع جمع-کل"},
    {"fi", "yhteensä välisumma"},
    {"fr", "totaux sous-total somme total-général total-ttc total-ht"},
    {"he", "סה״כ סך-הכל"},
    {"hi", "कुल कुल-योग"},
    {"hr", "ukupno"},
    {"hu", "összesen mindösszesen részösszeg"},
    {"id", "jumlah"},
    {"it", "totale totali subtotale somma totale-generale totale-complessivo"},
    {"ja", "合計 小計 総計 総数 計 累計"},
    {"ko", "합계 소계 총계 계"},
    {"lt", "iš-viso"},
    {"lv", "kopā"},
    {"nl", "totaal subtotaal eindtotaal"},
    {"pl", "razem ogółem łącznie"},
    {"pt", "totais soma total-geral"},
    {"ru", "итого всего итог сумма общий-итог"},
    {"sk", "spolu celkom"},
    {"sl", "skupaj"},
    {"sr", "укупно"},
    {"sv", "totalt summa delsumma"},
    {"th", "รวม รวมทั้งหมด ยอดรวม"},
    {"tr", "toplam ara-toplam genel-toplam"},
    {"uk", "разом всього усього підсумок"},
    {"vi", "tổng-cộng tổng-số"},
    {"zh", "合计 小计 总计 總計 共计 总数"},
});
/// The other rows at the foot of a table. Items have these names too.
inline constexpr auto table_summaries = std::to_array<Spelt>({
    {"de", "mwst ust mehrwertsteuer netto brutto durchschnitt mittelwert saldo ergebnis"},
    {"en", "vat tax sales-tax average avg mean median overall balance"},
    {"es", "iva promedio"},
    {"fr", "tva moyenne solde ensemble"},
    {"ja", "平均 消費税"},
    {"nl", "btw gemiddelde"},
    {"ru", "ндс среднее"},
});
/// What stands in a column of numbers where there is none.
inline constexpr auto table_placeholders = std::to_array<Spelt>({
    {"de", "k-a unbekannt keine offen"},
    {"en", "unknown tbd tba tbc missing pending free absent nil n-d x inf infinity"},
    {"es", "desconocido s-d gratis"},
    {"fr", "inconnu n-c"},
});
/// A cell that stands for the one above it.
inline constexpr auto table_dittos = std::to_array<Spelt>({
    {"de", "dito desgl"},
    {"en", "ditto idem ibid"},
    {"ru", "то-же"},
    {"zh", "同上"},
});
inline constexpr auto table_units = std::to_array<Spelt>({
    {"en",
     "mm cm m km in ft mi mg g kg t lb lbs oz ml l s ms sec min h hr hrs hours days years °c °f "
     "km/h m/s mph kw kwh hpa pct percent usd eur gbp chf jpy $ € £ ¥ m2 km2 ha pcs unit units "
     // The types of columns.
     "int integer float double decimal number numeric date datetime timestamp"},
});
/// Names of the columns that say which row it is.
inline constexpr auto table_key_names = std::to_array<Spelt>({
    {"de", "bezeichnung titel kennung artikel produkt"},
    {"en",
     "id key code sku uuid guid isbn ref slug name names fullname title email username login item "
     "items product guest guests song track label word term"},
    {"es", "nombre código título correo producto"},
    {"fr", "nom titre libellé identifiant produit"},
    {"it", "nome codice titolo"},
    {"ja", "名前 氏名 名称"},
    {"ko", "이름"},
    {"nl", "naam"},
    {"pl", "nazwa"},
    {"ru", "имя название наименование код фио"},
    {"sv", "namn"},
    {"zh", "姓名"},
});
/// Names of other columns.
inline constexpr auto table_column_names = std::to_array<Spelt>({
    {"de",
     "vorname nachname ort stadt land datum preis menge anzahl betrag jahr beschreibung adresse"},
    {"en",
     "city cities country date firstname lastname surname price qty quantity amount artist author "
     "album year description note notes comment number value category address phone age status "
     "text type url version street zip"},
    {"es", "apellido ciudad país fecha precio cantidad descripción dirección"},
    {"fr", "prénom ville pays prix quantité année"},
    {"it", "cognome città prezzo"},
    {"ja", "住所 日付 価格"},
    {"nl", "plaats prijs aantal"},
    {"pt", "cidade preço"},
    {"ru", "фамилия город страна дата цена количество"},
    {"zh", "城市 日期 价格 数量 地址"},
});
/// Beside a number, these become a date in a spreadsheet.
inline constexpr auto table_months = std::to_array<Spelt>({
    {"de", "januar februar märz mär mrz mai juni juli okt oktober dez dezember"},
    {"en",
     "jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july "
     "august september october november december"},
});
/// The columns of a recorded track.
inline constexpr auto table_track_columns = std::to_array<Spelt>({
    {"en", "lat lon lng long latitude longitude ele elevation alt altitude time timestamp"},
});

/// The last word in the name of a JSON array whose order means something.
inline constexpr auto json_sequences = std::to_array<Spelt>({
    {"de", "schritte zubereitung anleitung reihenfolge strophen"},
    {"en",
     // What is done or passed in turn.
     "steps instructions directions method procedure stages pipeline sequence order ranking queue "
     "args argv arguments params parameters command commands cmd entrypoint script moves "
     "operations migrations middleware plugins presets loaders extends rules patterns "
     // Geometry and time.
     "coordinates coords bbox arcs points vertices path polyline polygon ring route waypoints "
     "stops legs segments frames keyframes layers series matrix months days weekdays "
     // Running text.
     "lines paragraphs sentences verses stanzas chapters tokens cells source blocks "
     // What others refer to by its place.
     "columns header headers sources meshes accessors bufferviews"},
    {"es", "pasos instrucciones preparación"},
    {"fr", "étapes"},
    {"it", "passaggi istruzioni"},
    {"nl", "stappen"},
    {"pt", "passos etapas"},
    {"ru", "шаги"},
    {"zh", "步骤"},
});
/// The last word in the name of an array whose numbers name things, and are no series.
inline constexpr auto json_number_sets = std::to_array<Spelt>({
    {"de", "nummern"},
    {"en", "id ids numbers codes ports zips skus tickets members users items list"},
});
/// The fields of a record that is only a point of a line.
inline constexpr auto json_point_fields = std::to_array<Spelt>({
    {"en", "x y z lat lon lng long latitude longitude ele elevation alt altitude"},
});

}  // namespace lineup::layout::words
