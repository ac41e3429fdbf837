#include "widgets/ui/views/option_panel.h"

#include "core/support/errors.h"
#include "widgets/results/analysis/site_parts.h"
#include "widgets/results/values/text.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/views/grid_editor.h"
#include "widgets/ui/views/number_box.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSlider>
#include <QStyle>
#include <QTimer>
#include <QToolButton>

namespace spindrift {

OptionPanel::OptionPanel(OptionValues values, QWidget *parent)
    : QWidget(parent), m_values(std::move(values)), m_problem(plainLabel()), m_more(new QToolButton(this))
{
    for (const Option &option : m_values.options()) {
        Field field = fieldFor(option);
        auto *row = new QWidget;
        auto *rowLayout = new QVBoxLayout(row);
        rowLayout->setContentsMargins(0, 0, 0, 0);
        rowLayout->setSpacing(1);
        if (option.kind != Option::Kind::Switch)
            rowLayout->addWidget(field.label = plainLabel());
        rowLayout->addWidget(field.editor);
        if (!option.help.isEmpty())
            row->setToolTip(asRichText(option.help));
        field.editor->setObjectName(option.name);
        field.editor->setAccessibleName(option.label);
        m_fields.push_back(field);
        m_rows.push_back(row);
    }
    m_problem->setWordWrap(true);
    m_more->setObjectName("more");
    m_more->setText(Text::tr("More options"));
    m_more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_more->setAutoRaise(true);
    m_more->setCheckable(true);
    m_more->hide();
    connect(m_more, &QToolButton::toggled, this, [this] { showTopic(m_topicId); });
    arrangeInColumns(1);
    showValues();
}

void OptionPanel::arrangeInColumns(int columnCount)
{
    delete layout();
    auto *grid = new QGridLayout(this);
    grid->setVerticalSpacing(5);
    const int rowCount = std::max(1, (static_cast<int>(m_rows.size()) + columnCount - 1) / columnCount);
    for (int i = 0; i < std::ssize(m_rows); ++i) {
        grid->addWidget(m_rows[i], i % rowCount, i / rowCount, columnCount > 1 ? Qt::AlignBottom : Qt::Alignment());
        if (auto *label = m_rows[i]->findChild<QLabel *>())
            label->setWordWrap(columnCount == 1);
        grid->setColumnStretch(i / rowCount, 1);
    }
    grid->addWidget(m_problem, rowCount, 0, 1, columnCount);
    grid->addWidget(m_more, rowCount + 1, 0);
    grid->setRowStretch(rowCount + 2, 1);
}

void OptionPanel::throwIfInvalid() const
{
    if (!m_problem->isHidden())
        throw UsageError(m_problem->text().toStdString());
}

OptionPanel::Field OptionPanel::fieldFor(const Option &option)
{
    switch (option.kind) {
    case Option::Kind::Switch:
        return switchField(option);
    case Option::Kind::Choice:
    case Option::Kind::Site:
    case Option::Kind::Quantity:
        return choiceField(option);
    case Option::Kind::Quantities:
        return quantitiesField(option);
    case Option::Kind::Number:
    case Option::Kind::WholeNumber:
        return numberField(option);
    case Option::Kind::Grid:
        return gridField(option);
    default:
        return textField(option);
    }
}

std::vector<OptionChoice> OptionPanel::choicesOf(const Option &option) const
{
    std::vector<OptionChoice> choices = option.choices;
    if (option.kind == Option::Kind::Site)
        for (const Site &site : m_sites)
            choices.emplace_back(toQString(siteReference(site.id)), siteLabel(site));
    if (option.kind != Option::Kind::Quantity && option.kind != Option::Kind::Quantities)
        return choices;
    for (const std::vector<Quantity> &quantities : {m_data->quantities, derivableParts(*m_data)})
        for (const Quantity &each : quantities)
            if (option.suits == nullptr || option.suits(each))
                choices.emplace_back(toQString(each.id), toQString(each.symbolWithUnit()));
    return choices;
}

// The words for a value that is not among the choices at this site.
QString OptionPanel::labelOfAbsent(const Option &option, const QString &value) const
{
    if (option.kind == Option::Kind::Site && referredSite(value.toStdString()))
        return Text::tr("a site that has been removed");
    if (option.kind != Option::Kind::Quantity)
        return value.isEmpty() ? emptyTextOf(option) : value;
    try {
        OptionValues values = m_values;
        values.set(option, value);
        const QString symbol = toQString(values.quantityAt(*m_data, option).symbolWithUnit());
        return value.isEmpty() ? Text::tr("%1, automatic").arg(symbol) : symbol;
    } catch (const UsageError &) {
        return value.isEmpty() ? emptyTextOf(option) : value;
    }
}

OptionPanel::Field OptionPanel::quantitiesField(const Option &option)
{
    auto *button = new QPushButton;
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setMenu(new QMenu(button));
    connect(button->menu(), &QMenu::aboutToShow, this, [this, option, menu = button->menu()] {
        menu->clear();
        const QStringList ids = m_values.textOf(option).split(',', Qt::SkipEmptyParts);
        for (const OptionChoice &choice : choicesOf(option)) {
            QStringList toggled = ids;
            if (toggled.removeAll(choice.id) == 0)
                toggled.append(choice.id);
            QAction *action = menu->addAction(QString(choice.label).replace('&', "&&"), this,
                                              [this, name = option.name, toggled] { change(name, toggled.join(',')); });
            action->setCheckable(true);
            action->setChecked(ids.contains(choice.id));
        }
    });
    return {button, [button, option](const QString &value) {
                button->setText(value.isEmpty() ? emptyTextOf(option)
                                                : Text::tr("Chosen: %1").arg(value.count(',') + 1));
            }};
}

// The row stays hidden, since the view puts the editor where there is room for it.
OptionPanel::Field OptionPanel::gridField(const Option &option)
{
    auto *editor = new GridEditor(option);
    m_gridEditors.push_back(editor);
    connect(editor, &GridEditor::edited, this, [this, name = option.name](const QString &text) { change(name, text); });
    return {editor, [editor](const QString &value) { editor->setText(value); }};
}

OptionPanel::Field OptionPanel::switchField(const Option &option)
{
    auto *box = new QCheckBox(option.label);
    connect(box, &QCheckBox::toggled, this, [this, name = option.name](bool on) { change(name, on ? "yes" : "no"); });
    return {box, [box](const QString &value) { box->setChecked(value == "yes"); }};
}

OptionPanel::Field OptionPanel::choiceField(const Option &option)
{
    auto *box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    connect(box, &QComboBox::currentTextChanged, this,
            [this, box, name = option.name] { change(name, box->currentData().toString()); });
    return {box, [this, box, option](const QString &value) {
                std::vector<OptionChoice> choices = choicesOf(option);
                if (option.defaultValue.isEmpty() && std::ranges::count(choices, QString(), &OptionChoice::id) == 0)
                    choices.emplace(choices.begin(), QString(), labelOfAbsent(option, {}));
                if (std::ranges::count(choices, value, &OptionChoice::id) == 0)
                    choices.emplace_back(value, labelOfAbsent(option, value));
                box->clear();
                for (const OptionChoice &choice : choices)
                    box->addItem(choice.label, choice.id);
                box->setCurrentIndex(
                    static_cast<int>(std::ranges::find(choices, value, &OptionChoice::id) - choices.begin()));
            }};
}

OptionPanel::Field OptionPanel::numberField(const Option &option)
{
    auto *box = new NumberBox(option);
    connect(box, qOverload<double>(&QDoubleSpinBox::valueChanged), this,
            [this, box, name = option.name](double number) { change(name, box->textFromValue(number)); });
    const auto showInBox = [this, box, option](const QString &value) {
        box->setSingleStep(atThisSite(option).step);
        box->setValue(value.isEmpty() ? box->minimum() : value.toDouble());
    };
    if (!option.hasSlider)
        return {box, showInBox};

    auto *slider = new QSlider(Qt::Horizontal);
    slider->setRange(static_cast<int>(std::ceil(option.lowest / option.step)),
                     static_cast<int>(option.highest / option.step));
    const auto follow = [this, slider, option] {
        change(option.name, brief(slider->value() * option.step), !slider->isSliderDown());
    };
    connect(slider, &QSlider::valueChanged, this, follow);
    connect(slider, &QSlider::sliderReleased, this, follow);
    auto *both = new QWidget;
    auto *layout = new QVBoxLayout(both);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(box);
    layout->addWidget(slider);
    return {both, [=, step = option.step](const QString &value) {
                showInBox(value);
                slider->setValue(static_cast<int>(std::lround(value.toDouble() / step)));
            }};
}

OptionPanel::Field OptionPanel::textField(const Option &option)
{
    auto *edit = new QLineEdit;
    edit->setMaxLength(1 << 24);
    edit->setPlaceholderText(emptyTextOf(option));
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, name = option.name] {
        if (edit->text() != m_values.textOf(m_values.named(name)))
            change(name, edit->text());
    });
    if (option.kind == Option::Kind::File) {
        QAction *browse = edit->addAction(style()->standardIcon(QStyle::SP_DirOpenIcon), QLineEdit::TrailingPosition);
        browse->setToolTip(Text::tr("Choose a file"));
        connect(browse, &QAction::triggered, this, [this, option] {
            if (const QString path = QFileDialog::getOpenFileName(this, option.label); !path.isEmpty())
                change(option.name, path);
        });
    }
    return {edit, [edit](const QString &value) {
                edit->setText(value);
                edit->setCursorPosition(0);
            }};
}

void OptionPanel::setValues(const OptionValues &values)
{
    m_values = values;
    showValues();
}

void OptionPanel::change(const QString &name, const QString &value, bool finished)
{
    if (m_showing)
        return;
    try {
        m_values.change(m_values.named(name), value);
    } catch (const UsageError &error) {
        m_problem->setText(toQString(error.what()));
        m_problem->show();
        return;
    }
    showValues();
    // A drag or a link can change an option that is folded away, and a choice can call for another.
    if (finished && !m_topicId.isEmpty() &&
        (value != m_values.named(name).defaultValue || m_values.named(name).kind == Option::Kind::Choice))
        showTopic(m_topicId);
    emit changed(finished);
}

void OptionPanel::focusOn(const QString &name)
{
    auto *editor = findChild<QWidget *>(name);
    if (editor == nullptr)
        return;
    m_more->setChecked(m_more->isChecked() || !editor->isVisibleTo(this));
    editor->parentWidget()->show();
    editor->setFocus(Qt::TabFocusReason);
    // The ring of the focus is easily missed, so the row is tinted for a moment.
    QWidget *row = editor->parentWidget();
    QPalette tinted = row->palette();
    tinted.setColor(QPalette::Window, QColor(230, 159, 0, 120));
    row->setPalette(tinted);
    row->setAutoFillBackground(true);
    QTimer::singleShot(2500, row, [row] {
        row->setAutoFillBackground(false);
        row->setPalette({});
    });
}

void OptionPanel::resetToDefaults()
{
    OptionValues values = m_values;
    for (std::size_t i = 0; i < m_rows.size(); ++i)
        if (const Option &option = m_values.options()[i]; m_rows[i]->isVisibleTo(this))
            values.set(option, option.defaultValue);
    setValues(values);
    emit changed(true);
}

void OptionPanel::showTopic(const QString &topicId)
{
    constexpr int mainFieldCount = 5;
    m_topicId = topicId;
    int fieldCount = 0;
    std::vector<QWidget *> foldable;
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const Option &option = m_values.options()[i];
        const bool isChanged = m_values.textOf(option) != option.defaultValue;
        const bool applies = option.kind != Option::Kind::Grid && option.affects(topicId) && m_values.isInUse(option) &&
                             (option.neededQuantity.empty() || m_data->has(option.neededQuantity) || isChanged);
        m_rows[i]->setVisible(applies);
        if (!applies || option.kind == Option::Kind::Switch)
            continue;
        ++fieldCount;
        if (fieldCount > mainFieldCount && !isChanged)
            foldable.push_back(m_rows[i]);
    }
    const bool isWorthFolding = foldable.size() > 2;
    for (QWidget *row : foldable)
        row->setVisible(!isWorthFolding || m_more->isChecked());
    m_more->setVisible(isWorthFolding);
    m_more->setArrowType(m_more->isChecked() ? Qt::UpArrow : Qt::DownArrow);
}

void OptionPanel::setSite(const std::shared_ptr<const SiteData> &data, const std::vector<Site> &sites)
{
    if (data == m_data && sites == m_sites)
        return;
    m_data = data;
    m_sites = sites;
    showValues();
}

Option OptionPanel::atThisSite(const Option &option) const
{
    try {
        return m_values.followingQuantity(*m_data, option);
    } catch (const UsageError &) { // The view says that the site has no such quantity.
        return option;
    }
}

void OptionPanel::showValues()
{
    const QScopedValueRollback showing(m_showing, true);
    m_problem->hide();
    for (std::size_t i = 0; i < m_fields.size(); ++i) {
        const Option option = atThisSite(m_values.options()[i]);
        if (m_fields[i].label != nullptr)
            m_fields[i].label->setText(
                option.unit.isEmpty() ? option.label : QStringLiteral("%1 (%2)").arg(option.label, option.unit));
        m_fields[i].show(m_values.textOf(option));
    }
}

} // namespace spindrift

#include "moc_option_panel.cpp"
